import { both } from './language';

export const entryTexts = {
  sold: both(
    (price: string, took: string, gave: string) =>
      `Sold for ${price}: took ${took}, gave ${gave} change.`,
    (price, took, gave) => `Eladás, ára ${price}: befizetve ${took}, visszajáró ${gave}.`,
  ),
  soldJammed: both(
    (price: string, took: string, due: string) =>
      `Sold for ${price}: took ${took}, and jammed while paying ${due} change.`,
    (price, took, due) =>
      `Eladás, ára ${price}: befizetve ${took}, a visszajáró (${due}) kiadása elakadt.`,
  ),
  cancelled: both(
    (took: string, gave: string) => `Cancelled: took ${took}, gave ${gave} back.`,
    (took, gave) => `Megszakított vásárlás: befizetve ${took}, visszaadva ${gave}.`,
  ),
  cancelledJammed: both(
    (took: string, due: string) => `Cancelled: took ${took}, and jammed while giving ${due} back.`,
    (took, due) => `Megszakított vásárlás: befizetve ${took}, a visszaadás (${due}) elakadt.`,
  ),
  paidOut: both(
    (gave: string, asked: string) => `Paid out ${gave} for a payout of ${asked}.`,
    (gave, asked) => `Kifizetés: kérve ${asked}, kiadva ${gave}.`,
  ),
  paidOutJammed: both(
    (asked: string) => `Jammed during a payout of ${asked}.`,
    (asked) => `A kifizetés (${asked}) elakadt.`,
  ),
  jam: both(
    (sequence: number) => `Jam on No. ${sequence}:`,
    (sequence) => `Elakadás (${sequence}. tétel):`,
  ),
  stayed: both(
    (amount: string) => `${amount} stayed inside`,
    (amount) => `bent maradt ${amount}`,
  ),
  unasked: both(
    (amount: string) => `${amount} came out unasked`,
    (amount) => `kéretlenül kijött ${amount}`,
  ),
  tooLittle: both(
    (amount: string) => `The customer got ${amount} too little.`,
    (amount) => `A vásárlónak még jár: ${amount}.`,
  ),
  repaid: both(
    (amount: string, sequence: number) => `Paid ${amount} that was owed for No. ${sequence}.`,
    (amount, sequence) => `Tartozás kifizetése (${sequence}. tétel): ${amount}.`,
  ),
  writtenOff: both(
    (amount: string, sequence: number) => `Wrote off ${amount} for No. ${sequence}.`,
    (amount, sequence) => `Tartozás leírása (${sequence}. tétel): ${amount}.`,
  ),
  loaded: both(
    (amount: string) => `Loaded ${amount}.`,
    (amount) => `Váltópénz bevitel: ${amount}.`,
  ),
  withdrawn: both(
    (amount: string) => `Took out ${amount}.`,
    (amount) => `Kivét: ${amount}.`,
  ),
  received: both(
    (amount: string, other: string) => `Received ${amount} from ${other}.`,
    (amount, other) => `Átvétel kasszától (${other}): ${amount}.`,
  ),
  sent: both(
    (amount: string, other: string) => `Sent ${amount} to ${other}.`,
    (amount, other) => `Átadás kasszának (${other}): ${amount}.`,
  ),
  undid: both(
    (amount: string, sequence: number) => `Undid No. ${sequence} (${amount}).`,
    (amount, sequence) => `Sztornó (${sequence}. tétel): ${amount}.`,
  ),
  nothingMoved: both('No cash was moved.', 'Nem volt pénzmozgás.'),
  countedSame: both('Counted: the same as in the books.', 'Számolás: egyezik a nyilvántartással.'),
  counted: both(
    (found: string) => `Counted: ${found} than in the books.`,
    (found) => `Számolás: ${found}.`,
  ),
  implied: both(
    (found: string) => `The service put the books right: ${found}.`,
    (found) => `A szolgáltatás helyesbítette a könyveket: ${found}.`,
  ),
  more: both(
    (amount: string) => `${amount} more`,
    (amount) => `${amount} többlet`,
  ),
  less: both(
    (amount: string) => `${amount} less`,
    (amount) => `${amount} hiány`,
  ),
  and: both(' and ', ' és '),
  fromSafe: both(
    (amount: string) => `Loaded ${amount} from the safe.`,
    (amount) => `Feltöltés a széfből: ${amount}.`,
  ),
  toSafe: both(
    (amount: string) => `Took out ${amount} to the safe.`,
    (amount) => `Kivét a széfbe: ${amount}.`,
  ),
  fromBank: both(
    (amount: string) => `A delivery of ${amount} came from the bank.`,
    (amount) => `Beérkezés a bankból: ${amount}.`,
  ),
  toBank: both(
    (amount: string) => `A deposit of ${amount} went to the bank.`,
    (amount) => `Banki befizetés: ${amount}.`,
  ),
};
