import { both } from '../i18n/language';

export const words = {
  open: both('Open differences', 'Nyitott tartozások'),
  nothingOwed: both('Nothing is owed.', 'Nincs tartozás.'),
  settle: both('Settle', 'Rendezés'),
  settleEntry: both(
    (sequence: number) => `Settle No. ${sequence}`,
    (sequence) => `Rendezés: ${sequence}. tétel`,
  ),
  oldest: both('Oldest', 'Legrégebbiek'),
  newer: both('Newer', 'Újabbak'),
  backToList: both('Back to the list', 'Vissza a listához'),
  how: both('How it is settled', 'A rendezés módja'),
  iPay: both('I pay from this lane', 'Ebből a kasszából fizetem ki'),
  elsewhere: both('It was settled elsewhere, or is written off', 'Máshol rendeztük, vagy leírjuk'),
  needsManager: both(
    'Only a manager can close this without paying it.',
    'Kifizetés nélkül ezt csak vezető zárhatja le.',
  ),
  bookPayment: both('Book the payment', 'Kifizetés könyvelése'),
  close: both('Close the difference', 'Tartozás lezárása'),
  paid: both('Paid', 'Kifizetve'),
  writtenOff: both('Written off', 'Leírva'),
  remains: both('Stays open', 'Nyitva marad'),
  staysOpen: both(
    (amount: string) => `${amount} stays open.`,
    (amount) => `Nyitva marad: ${amount}.`,
  ),
  tooMuch: both(
    (amount: string) => `That is ${amount} more than is owed.`,
    (amount) => `Ez ennyivel több a tartozásnál: ${amount}.`,
  ),
};
