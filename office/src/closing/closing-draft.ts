import type { TypedCounts } from '../numbers/parse';
import type { CountsBySection } from './count-sections';

export interface ClosingDraft {
  counted: CountsBySection;
  isCompared: boolean;
  /** The edited "Take out" cells, by currency. */
  takings: Record<string, TypedCounts>;
  load?: TypedCounts;
}
