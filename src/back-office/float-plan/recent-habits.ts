import { meanAndSpread } from './margins.js';
import type { ModelVisit } from './sales-model.js';

/** The fewest visits that a plan may rest on after habits have changed. */
const MIN_VISITS = 60;
/** A shift of this many standard errors is a change of habits. Chance alone seldom reaches it. */
const CLEAR_SHIFT = 4.5;
/** A shift needs this many pieces too, since a few of a rare note are many standard errors. */
const MIN_PIECES = 12;

/**
 * The visits since the shop's habits last changed, such as by a price rise: the point at which some
 * tube's mean flow shifts most clearly. Takes and gives them newest first.
 */
export function sinceLastShift(history: ModelVisit[], tubes: number): ModelVisit[] {
  let clearest = { errors: CLEAR_SHIFT, visits: history.length };
  for (let index = 0; index < tubes; index++) {
    const flows = history.map(({ filling, ideal }) => filling[index]! - (ideal?.[index] ?? 0));
    const { mean, spread } = meanAndSpread(flows);
    let ahead = 0;
    for (let visits = 1; spread > 0 && visits <= flows.length - MIN_VISITS; visits++) {
      ahead += flows[visits - 1]! - mean;
      const errors = Math.abs(ahead) / (spread * Math.sqrt(visits * (1 - visits / flows.length)));
      const counts = visits >= MIN_VISITS && Math.abs(ahead) >= MIN_PIECES;
      if (counts && errors > clearest.errors) clearest = { errors, visits };
    }
  }
  return history.slice(0, clearest.visits);
}
