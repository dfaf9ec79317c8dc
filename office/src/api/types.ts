import type { components } from './schema';

export type Schemas = components['schemas'];
export type Pieces = Schemas['Pieces'];
export type Machine = Schemas['MachineDto'];
export type Entry = Schemas['EntryDto'];
export type Holdings = Schemas['Holdings'];
export type Closing = Schemas['ClosingDto'];
export type Store = Schemas['StoreDto'];
export type Person = Schemas['PersonDto'];

/** The problem values that the page reads. Which ones are set depends on the code and reason. */
export interface ProblemValues {
  field?: string;
  denomination?: number;
  currency?: string;
  held?: number;
  asked?: number;
  seconds?: number;
  maxChange?: number;
}

/** The body of a 4xx response. A proxy's error has no code, reason or values. */
export interface Problem extends Partial<Pick<Schemas['ProblemDto'], 'code' | 'reason'>> {
  status: number;
  /** English text that may change, so never branch on it. */
  detail: string;
  values?: ProblemValues;
}
