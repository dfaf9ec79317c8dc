import { t } from './language';

export const messages = {
  sold: (price: string, took: string, gave: string) =>
    t(
      `Sold for ${price}: took ${took}, gave ${gave} change.`,
      `Eladás ${price} értékben. A vásárló ${took} összeget adott, és ${gave} visszajárót kapott.`,
    ),
  soldJammed: (price: string, took: string, due: string) =>
    t(
      `Sold for ${price}: took ${took}, and jammed while paying ${due} change.`,
      `Eladás ${price} értékben. A vásárló ${took} összeget adott, de ${due} visszajáró kiadása elakadt.`,
    ),
  cancelled: (took: string, gave: string) =>
    t(
      `Cancelled: took ${took}, gave ${gave} back.`,
      `A vásárló megszakította a fizetést. ${took} összeget adott, és ${gave} összeget kapott vissza.`,
    ),
  cancelledJammed: (took: string, due: string) =>
    t(
      `Cancelled: took ${took}, and jammed while giving ${due} back.`,
      `A vásárló megszakította a fizetést. ${took} összeget adott, de ${due} visszaadása elakadt.`,
    ),
  paidOut: (gave: string, asked: string) =>
    t(
      `Paid out ${gave} for a payout of ${asked}.`,
      `A kért ${asked} kifizetésre a kassza ${gave} összeget adott ki.`,
    ),
  paidOutJammed: (asked: string) =>
    t(`Jammed during a payout of ${asked}.`, `A kifizetés (${asked}) elakadt.`),
  jam: (sequence: number) => t(`Jam on No. ${sequence}:`, `Elakadás (${sequence}. tétel):`),
  stayed: (amount: string) => t(`${amount} stayed inside`, `bent maradt ${amount}`),
  unasked: (amount: string) => t(`${amount} came out unasked`, `tévesen kiadva ${amount}`),
  tooLittle: (amount: string) =>
    t(`The customer got ${amount} too little.`, `A vásárló ennyivel kevesebbet kapott: ${amount}.`),
  repaid: (amount: string, sequence: number) =>
    t(
      `Paid ${amount} that was owed for No. ${sequence}.`,
      `${amount} tartozást kifizettek (${sequence}. tétel).`,
    ),
  writtenOff: (amount: string, sequence: number) =>
    t(
      `Settled ${amount} for No. ${sequence} without this lane’s cash.`,
      `${amount} tartozást a kassza pénze nélkül rendeztek (${sequence}. tétel).`,
    ),
  loaded: (amount: string) => t(`Loaded ${amount}.`, `${amount} váltópénzt töltött be.`),
  withdrawn: (amount: string) => t(`Took out ${amount}.`, `${amount} összeget vett ki.`),
  received: (amount: string, other: string) =>
    t(`Received ${amount} from ${other}.`, `${amount} érkezett a kasszától (${other}).`),
  sent: (amount: string, other: string) =>
    t(`Sent ${amount} to ${other}.`, `${amount} került a kasszába (${other}).`),
  undid: (amount: string, sequence: number) =>
    t(`Undid No. ${sequence} (${amount}).`, `${amount} összeget sztornózott (${sequence}. tétel).`),
  nothingMoved: t('No cash was moved.', 'Nem volt pénzmozgás.'),
  countedSame: t(
    'Counted: the same as in the books.',
    'A megszámolt pénz egyezik a nyilvántartással.',
  ),
  counted: (found: string) =>
    t(`Counted: ${found} than in the books.`, `A megszámolás eredménye ${found}.`),
  implied: (found: string) =>
    t(
      `The service put the books right: ${found}.`,
      `A szolgáltatás helyesbítette a nyilvántartást: ${found}.`,
    ),
  more: (amount: string) => t(`${amount} more`, `${amount} többlet`),
  less: (amount: string) => t(`${amount} less`, `${amount} hiány`),
  and: t(' and ', ' és '),
  fromSafe: (amount: string) =>
    t(`Loaded ${amount} from the safe.`, `${amount} váltópénzt töltött be a széfből.`),
  toSafe: (amount: string) =>
    t(`Took out ${amount} to the safe.`, `${amount} összeget vett ki a széfbe.`),
  fromBank: (amount: string) =>
    t(`A delivery of ${amount} came from the bank.`, `${amount} ellátmány érkezett a bankból.`),
  toBank: (amount: string) =>
    t(`A deposit of ${amount} went to the bank.`, `${amount} összeget befizetett a bankba.`),
  atRate: (rate: string) => t(`The rate was ${rate}.`, `Árfolyam: ${rate}.`),
  refundOf: (receipt: string) =>
    t(`Refund of receipt ${receipt}.`, `Visszatérítés, az eredeti nyugta: ${receipt}.`),
  explains: (amount: string) =>
    t(
      `A sale or jam that was reported late explains ${amount} of an earlier count’s difference.`,
      `Egy késve jelentett eladás vagy elakadás megmagyarázza egy korábbi megszámolás eltérését (${amount}).`,
    ),
  correctedUp: (amount: string) =>
    t(
      `A correction added ${amount} to the books.`,
      `Javítás: a nyilvántartott készlet nőtt (${amount}).`,
    ),
  correctedDown: (amount: string) =>
    t(
      `A correction took ${amount} off the books.`,
      `Javítás: a nyilvántartott készlet csökkent (${amount}).`,
    ),
};
