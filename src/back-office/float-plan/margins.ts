import type { Amount } from '../../platform/common/units.js';

/**
 * Floats of rising safety, from the deepest drain of every tube on each of some days. A tube gets
 * its mean drain plus some standard deviations; `margin` is their number for the dearest tube.
 *
 * For bell-shaped drains, the least cash is tied up when each tube's chance density at its limit
 * is in proportion to what a standard deviation of it costs. So cheap coins get a wider margin,
 * and the risk is spent on large notes, for which smaller pieces can stand in.
 */
export function floatsByMargin(
  denominations: readonly Amount[],
  days: number[][],
): (margin: number) => number[] {
  const tubes = denominations.map((denomination, index) => {
    const { mean, spread } = meanAndSpread(days.map((drain) => drain[index]!));
    return { mean, spread, cost: denomination * spread };
  });
  const dearest = Math.max(...tubes.map(({ cost }) => cost));
  return (margin) =>
    tubes.map(({ mean, spread, cost }) => {
      const deviations = cost === 0 ? 0 : Math.sqrt(margin ** 2 + 2 * Math.log(dearest / cost));
      return Math.ceil(mean + spread * deviations);
    });
}

export function meanAndSpread(values: number[]): { mean: number; spread: number } {
  const mean = average(values);
  return { mean, spread: Math.sqrt(average(values.map((value) => (value - mean) ** 2))) };
}

function average(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
