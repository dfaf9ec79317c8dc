import type { Holdings, Pieces } from '../api/types';
import type { TypedCounts } from '../numbers/parse';
import type { CountsBySection } from './count-sections';

/** The takings and tomorrow's float that follow from the count. */
export interface ClosingSuggestion {
  takings: Holdings;
  load: Pieces;
  basis: 'plan' | 'cashbox' | 'none';
  /** The lane's share of the safe is less than its target float needs. */
  isLoadRationed: boolean;
}

export interface ClosingDraft {
  counted: CountsBySection;
  isCompared: boolean;
  suggestion?: ClosingSuggestion;
  /** The edited "Take out" cells, by currency. */
  takings: Record<string, TypedCounts>;
  load?: TypedCounts;
}
