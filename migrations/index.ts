import { CreateBooks1797552000000 } from './1797552000000-CreateBooks.js';
import { FollowHardware1797724800000 } from './1797724800000-FollowHardware.js';
import { KeepCashOffice1797811200000 } from './1797811200000-KeepCashOffice.js';
import { CatchUpBooks1797840000000 } from './1797840000000-CatchUpBooks.js';
import { TieToReceipts1798588800000 } from './1798588800000-TieToReceipts.js';

/** Oldest first. A released migration is never edited. */
export const MIGRATIONS = [
  CreateBooks1797552000000,
  FollowHardware1797724800000,
  KeepCashOffice1797811200000,
  CatchUpBooks1797840000000,
  TieToReceipts1798588800000,
];
