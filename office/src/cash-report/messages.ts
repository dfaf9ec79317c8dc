import { t } from '../i18n/language';

export const messages = {
  title: t('Cash report', 'Pénztárjelentés'),
  number: t('Closing no.', 'Zárás sorszáma'),
  closedAt: t('Closed at', 'Zárás ideje'),
  closedBy: t('Closed by', 'Zárta'),
  sales: t('Sales', 'Eladások'),
  cash: (code: string) => t(`Cash, ${code}`, `Készpénz, ${code}`),
  trade: (code: string) => t(`Trade, ${code}`, `Forgalom, ${code}`),
  opening: t('Opening cash', 'Nyitó pénzkészlet'),
  inserted: t('From customers', 'Vásárlóktól'),
  change: t('To customers', 'Vásárlóknak'),
  fromLanes: t('From the lanes', 'A kasszákból'),
  fromBank: t('From the bank', 'A bankból'),
  toLanes: t('To the lanes', 'A kasszákba'),
  toBank: t('To the bank', 'A bankba'),
  bags: t('Bags', 'Zsákok'),
  undoes: (sequence: number) => t(`Undoes entry ${sequence}`, `${sequence}. tétel sztornója`),
  implied: t('Put right by the service', 'Automatikus helyesbítés'),
  closing: t('Closing balance', 'Záró egyenleg'),
  rounding: t('Rounding', 'Kerekítési különbözet'),
  payouts: t('Payouts', 'Kifizetések'),
  underpaid: t('Not paid to customers', 'Ki nem adott visszajáró'),
  overpaid: t('Paid too much', 'Többletkiadás'),
  repaid: t('Paid afterwards', 'Utólag kifizetve'),
  exchanged: t('Paid in foreign cash', 'Valutában fizetve'),
  net: t('From customers, net', 'Készpénzforgalom egyenlege'),
  foreign: t('Foreign cash', 'Valuta'),
  atRate: (inserted: string, rate: string) =>
    t(`${inserted} at ${rate}`, `${inserted}, árfolyam: ${rate}`),
  review: t('Review', 'Ellenőrzés'),
  discrepancy: t('Discrepancies in all', 'Eltérések összesen'),
  tolerance: t('Tolerance', 'Tűréshatár'),
  writtenOff: (code: string) =>
    t(`Paid elsewhere or written off, ${code}`, `Máshol kifizetve vagy leírva, ${code}`),
  reversals: t('Reversals', 'Sztornók'),
  openDifferences: t('Open differences', 'Nyitott tartozások'),
  approval: t('Approval', 'Jóváhagyás'),
  notNeeded: t('not needed', 'nem szükséges'),
  waiting: t('waiting', 'függőben'),
  seal: t('Seal', 'Ellenőrző kód'),
  countedBy: t('Counted by', 'Számolta'),
  checkedBy: t('Checked by', 'Ellenőrizte'),
  toDay: t('Back to the day', 'Vissza a naphoz'),
  needsApproval: t(
    'This closing needs a manager’s approval',
    'Ez a zárás vezetői jóváhagyásra vár',
  ),
  whatYouChecked: t('What you have checked', 'Amit ellenőrzött'),
  approve: t('Approve', 'Jóváhagyom'),
  isApproved: t('This closing is approved.', 'Ez a zárás jóvá van hagyva.'),
  because: (reasons: string) => t(`Because of: ${reasons}.`, `Oka: ${reasons}.`),
  ofDiscrepancy: (amount: string) =>
    t(`discrepancies of ${amount} in all`, `összesen ${amount} eltérés`),
  ofReversal: t('an entry that was undone', 'sztornó'),
  ofDeposit: t('cash sent to the bank', 'banki befizetés'),
  ofOverpaid: t('too much paid to customers', 'többletkiadás'),
  ofHandover: t('the lane’s move out of the store', 'a kassza áthelyezése'),
  ofDaysDiscrepancies: t(
    'discrepancies in the day’s earlier closings, or in a currency without a rate',
    'eltérés a nap korábbi zárásaiban, vagy árfolyam nélküli pénznemben',
  ),
  ofDate: t('its early date', 'a korai dátuma'),
  ofExplainedShortfall: t(
    'a shortfall that only the lane’s later reports explain',
    'hiány, amelyet csak a kassza későbbi jelentései magyaráznak',
  ),
  ofRate: t('foreign cash taken at too high a rate', 'túl magas árfolyamon elfogadott valuta'),
  ofRefund: t('a refund above what its receipt paid', 'a nyugta összegénél nagyobb visszatérítés'),
  ofDay: t(
    'its date, the day’s earlier closings, or a currency without a rate',
    'a dátuma, a nap korábbi zárásai, vagy árfolyam nélküli pénznem',
  ),
  notCounted: t('Not counted', 'Nincs megszámolva'),
  foundOpposite: (found: string) =>
    t(
      `found the opposite (${found}), so the two cancel out.`,
      `ennek az ellenkezőjét találta (${found}), így a kettő kiegyenlíti egymást.`,
    ),
  lessUndone: (label: string) =>
    t(`${label}, less what was undone`, `${label}, a sztornók levonásával`),
  notKnown: t('not known', 'nem ismert'),
  otherDays: (days: string) =>
    t(
      `This closing also has sales of ${days}`,
      `Ez a zárás más napok eladásait is tartalmazza: ${days}`,
    ),
  otherDaysOfAll: (days: string) =>
    t(
      `This day’s closings also have sales of ${days}`,
      `E nap zárásai más napok eladásait is tartalmazzák: ${days}`,
    ),
  youBooked: t(
    'You booked some of these entries yourself. You may approve, and the sheet will say so.',
    'A tételek egy részét Ön könyvelte. Jóváhagyhatja, de ez szerepelni fog a pénztárjelentésen.',
  ),
  approverBooked: t('Entries that the approver booked', 'A jóváhagyó saját tételei'),
};
