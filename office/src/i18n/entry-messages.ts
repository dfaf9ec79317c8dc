import { t } from './language';

export const messages = {
  sold: t(
    (price: string, took: string, gave: string) =>
      `Sold for ${price}: took ${took}, gave ${gave} change.`,
    (price, took, gave) => `Eladás, ára ${price}: befizetve ${took}, visszajáró ${gave}.`,
  ),
  soldJammed: t(
    (price: string, took: string, due: string) =>
      `Sold for ${price}: took ${took}, and jammed while paying ${due} change.`,
    (price, took, due) =>
      `Eladás, ára ${price}: befizetve ${took}, a visszajáró (${due}) kiadása elakadt.`,
  ),
  cancelled: t(
    (took: string, gave: string) => `Cancelled: took ${took}, gave ${gave} back.`,
    (took, gave) => `Megszakított vásárlás: befizetve ${took}, visszaadva ${gave}.`,
  ),
  cancelledJammed: t(
    (took: string, due: string) => `Cancelled: took ${took}, and jammed while giving ${due} back.`,
    (took, due) => `Megszakított vásárlás: befizetve ${took}, a visszaadás (${due}) elakadt.`,
  ),
  paidOut: t(
    (gave: string, asked: string) => `Paid out ${gave} for a payout of ${asked}.`,
    (gave, asked) => `Kifizetés: kérve ${asked}, kiadva ${gave}.`,
  ),
  paidOutJammed: t(
    (asked: string) => `Jammed during a payout of ${asked}.`,
    (asked) => `A kifizetés (${asked}) elakadt.`,
  ),
  jam: t(
    (sequence: number) => `Jam on No. ${sequence}:`,
    (sequence) => `Elakadás (${sequence}. tétel):`,
  ),
  stayed: t(
    (amount: string) => `${amount} stayed inside`,
    (amount) => `bent maradt ${amount}`,
  ),
  unasked: t(
    (amount: string) => `${amount} came out unasked`,
    (amount) => `kéretlenül kijött ${amount}`,
  ),
  tooLittle: t(
    (amount: string) => `The customer got ${amount} too little.`,
    (amount) => `A vásárlónak még jár: ${amount}.`,
  ),
  repaid: t(
    (amount: string, sequence: number) => `Paid ${amount} that was owed for No. ${sequence}.`,
    (amount, sequence) => `Tartozás kifizetése (${sequence}. tétel): ${amount}.`,
  ),
  writtenOff: t(
    (amount: string, sequence: number) => `Wrote off ${amount} for No. ${sequence}.`,
    (amount, sequence) => `Tartozás leírása (${sequence}. tétel): ${amount}.`,
  ),
  loaded: t(
    (amount: string) => `Loaded ${amount}.`,
    (amount) => `Váltópénz bevitel: ${amount}.`,
  ),
  withdrawn: t(
    (amount: string) => `Took out ${amount}.`,
    (amount) => `Kivét: ${amount}.`,
  ),
  received: t(
    (amount: string, other: string) => `Received ${amount} from ${other}.`,
    (amount, other) => `Átvétel kasszától (${other}): ${amount}.`,
  ),
  sent: t(
    (amount: string, other: string) => `Sent ${amount} to ${other}.`,
    (amount, other) => `Átadás kasszának (${other}): ${amount}.`,
  ),
  undid: t(
    (amount: string, sequence: number) => `Undid No. ${sequence} (${amount}).`,
    (amount, sequence) => `Sztornó (${sequence}. tétel): ${amount}.`,
  ),
  nothingMoved: t('No cash was moved.', 'Nem volt pénzmozgás.'),
  countedSame: t('Counted: the same as in the books.', 'Számolás: egyezik a nyilvántartással.'),
  counted: t(
    (found: string) => `Counted: ${found} than in the books.`,
    (found) => `Számolás: ${found}.`,
  ),
  implied: t(
    (found: string) => `The service put the books right: ${found}.`,
    (found) => `A szolgáltatás helyesbítette a könyveket: ${found}.`,
  ),
  more: t(
    (amount: string) => `${amount} more`,
    (amount) => `${amount} többlet`,
  ),
  less: t(
    (amount: string) => `${amount} less`,
    (amount) => `${amount} hiány`,
  ),
  and: t(' and ', ' és '),
  fromSafe: t(
    (amount: string) => `Loaded ${amount} from the safe.`,
    (amount) => `Feltöltés a széfből: ${amount}.`,
  ),
  toSafe: t(
    (amount: string) => `Took out ${amount} to the safe.`,
    (amount) => `Kivét a széfbe: ${amount}.`,
  ),
  fromBank: t(
    (amount: string) => `A delivery of ${amount} came from the bank.`,
    (amount) => `Beérkezés a bankból: ${amount}.`,
  ),
  toBank: t(
    (amount: string) => `A deposit of ${amount} went to the bank.`,
    (amount) => `Banki befizetés: ${amount}.`,
  ),
};
