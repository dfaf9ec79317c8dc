import { t } from '../i18n/language';

export const messages = {
  open: t('Open differences', 'Nyitott tartozások'),
  nothingOwed: t('Nothing is owed.', 'Nincs tartozás.'),
  settle: t('Settle', 'Rendezés'),
  settleEntry: (sequence: number) => t(`Settle No. ${sequence}`, `Rendezés: ${sequence}. tétel`),
  oldest: t('Oldest', 'Legrégebbiek'),
  newer: t('Newer', 'Újabbak'),
  how: t('How it is settled', 'A rendezés módja'),
  fromLane: t('I pay from this lane', 'Ebből a kasszából fizetem ki'),
  elsewhere: t('Paid elsewhere', 'Máshol kifizetve'),
  needsManager: t(
    'Only a manager can close this without paying it.',
    'Kifizetés nélkül ezt csak vezető zárhatja le.',
  ),
  bookPayment: t('Book the payment', 'Kifizetés könyvelése'),
  close: t('Close the difference', 'Tartozás lezárása'),
  paid: t('Paid', 'Kifizetve'),
  writtenOff: t('Written off', 'Leírva'),
  remains: t('Stays open', 'Nyitva marad'),
  staysOpen: (amount: string) => t(`${amount} stays open.`, `Nyitva marad: ${amount}.`),
  tooMuch: (amount: string) =>
    t(`That is ${amount} more than is owed.`, `Ez ennyivel több a tartozásnál: ${amount}.`),
  notOpen: t('Nothing is owed for this entry any more.', 'Ehhez a tételhez már nincs tartozás.'),
  laneLacks: (pieces: string) =>
    t(
      `By the books the lane lacks ${pieces} where it pays from. If you paid them from there all the same, they are booked as a surplus.`,
      `A nyilvántartás szerint ez nincs ott, ahonnan a kassza fizet: ${pieces}. Ha mégis onnan fizette ki, többletként kerül a könyvelésbe.`,
    ),
};
