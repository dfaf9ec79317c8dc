import { t } from './language';

export const messages = {
  sold: t(
    (price: string, took: string, gave: string) =>
      `Sold for ${price}: took ${took}, gave ${gave} change.`,
    (price, took, gave) =>
      `Eladás ${price} értékben. A vásárló ${took} összeget adott, és ${gave} visszajárót kapott.`,
  ),
  soldJammed: t(
    (price: string, took: string, due: string) =>
      `Sold for ${price}: took ${took}, and jammed while paying ${due} change.`,
    (price, took, due) =>
      `Eladás ${price} értékben. A vásárló ${took} összeget adott, de ${due} visszajáró kiadása elakadt.`,
  ),
  cancelled: t(
    (took: string, gave: string) => `Cancelled: took ${took}, gave ${gave} back.`,
    (took, gave) =>
      `A vásárló megszakította a fizetést. ${took} összeget adott, és ${gave} összeget kapott vissza.`,
  ),
  cancelledJammed: t(
    (took: string, due: string) => `Cancelled: took ${took}, and jammed while giving ${due} back.`,
    (took, due) =>
      `A vásárló megszakította a fizetést. ${took} összeget adott, de ${due} visszaadása elakadt.`,
  ),
  paidOut: t(
    (gave: string, asked: string) => `Paid out ${gave} for a payout of ${asked}.`,
    (gave, asked) => `A kért ${asked} kifizetésre a kassza ${gave} összeget adott ki.`,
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
    (amount) => `tévesen kiadva ${amount}`,
  ),
  tooLittle: t(
    (amount: string) => `The customer got ${amount} too little.`,
    (amount) => `A vásárlónak még jár: ${amount}.`,
  ),
  repaid: t(
    (amount: string, sequence: number) => `Paid ${amount} that was owed for No. ${sequence}.`,
    (amount, sequence) => `${amount} tartozást kifizettek (${sequence}. tétel).`,
  ),
  writtenOff: t(
    (amount: string, sequence: number) =>
      `Settled ${amount} for No. ${sequence} without this lane’s cash.`,
    (amount, sequence) =>
      `${amount} tartozást a kassza pénze nélkül rendeztek (${sequence}. tétel).`,
  ),
  loaded: t(
    (amount: string) => `Loaded ${amount}.`,
    (amount) => `${amount} váltópénzt töltött be.`,
  ),
  withdrawn: t(
    (amount: string) => `Took out ${amount}.`,
    (amount) => `${amount} összeget vett ki.`,
  ),
  received: t(
    (amount: string, other: string) => `Received ${amount} from ${other}.`,
    (amount, other) => `${amount} érkezett a kasszától (${other}).`,
  ),
  sent: t(
    (amount: string, other: string) => `Sent ${amount} to ${other}.`,
    (amount, other) => `${amount} került a kasszába (${other}).`,
  ),
  undid: t(
    (amount: string, sequence: number) => `Undid No. ${sequence} (${amount}).`,
    (amount, sequence) => `${amount} összeget sztornózott (${sequence}. tétel).`,
  ),
  nothingMoved: t('No cash was moved.', 'Nem volt pénzmozgás.'),
  countedSame: t(
    'Counted: the same as in the books.',
    'A megszámolt pénz egyezik a nyilvántartással.',
  ),
  counted: t(
    (found: string) => `Counted: ${found} than in the books.`,
    (found) => `A megszámolás eredménye ${found}.`,
  ),
  implied: t(
    (found: string) => `The service put the books right: ${found}.`,
    (found) => `A szolgáltatás helyesbítette a nyilvántartást: ${found}.`,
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
    (amount) => `${amount} váltópénzt töltött be a széfből.`,
  ),
  toSafe: t(
    (amount: string) => `Took out ${amount} to the safe.`,
    (amount) => `${amount} összeget vett ki a széfbe.`,
  ),
  fromBank: t(
    (amount: string) => `A delivery of ${amount} came from the bank.`,
    (amount) => `${amount} ellátmány érkezett a bankból.`,
  ),
  toBank: t(
    (amount: string) => `A deposit of ${amount} went to the bank.`,
    (amount) => `${amount} összeget befizetett a bankba.`,
  ),
};
