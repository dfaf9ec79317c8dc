import { formatNumber } from '../i18n/format';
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
  notCounted: t('Not counted', 'Nincs megszámolva'),
  foundOpposite: (found: string) =>
    t(
      `found the opposite (${found}), so the two cancel out.`,
      `– ez az ellenkezőjét találta (${found}), így a kettő kiegyenlíti egymást.`,
    ),
  lessUndone: (label: string) =>
    t(`${label}, less what was undone`, `${label}, a sztornók levonásával`),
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
  implied: t('Put right by the lane’s reports', 'Helyesbítés a kassza jelentései alapján'),
  reasons: {
    REVERSAL: t('an entry that was undone', 'sztornó'),
    CASH_TO_OUTSIDE: t('cash sent to the bank', 'banki befizetés'),
    BACKDATED: t('its early date', 'a korai dátuma'),
    OVERPAID: t('too much paid to customers', 'többletkiadás'),
    HANDOVER: t('the lane’s move out of the store', 'a kassza áthelyezése'),
    EXPLAINED_SHORTFALL: t(
      'a shortfall that only the lane’s later reports explain',
      'hiány, amelyet csak a kassza későbbi jelentései magyaráznak',
    ),
    RATE: t('foreign cash taken at too high a rate', 'túl magas árfolyamon elfogadott valuta'),
    REFUND: t('a refund above what its receipt paid', 'a nyugta összegénél nagyobb visszatérítés'),
  } as Record<string, string>,
  whatToCheck: {
    CASH_TO_OUTSIDE: t(
      'Compare each bag with the bank’s slip.',
      'Vesse össze a zsákokat a bank bizonylatával.',
    ),
    BACKDATED: t(
      'Compare its business day with the time of closing.',
      'Vesse össze az üzleti napot a zárás idejével.',
    ),
    HANDOVER: t(
      'Its closing balance, its debts and any unsent sales left with the lane. Check that the cash has arrived.',
      'A záró egyenleg, a tartozások és az el nem küldött eladások a kasszával mentek. Ellenőrizze, hogy a pénz megérkezett-e.',
    ),
    EXPLAINED_SHORTFALL: t(
      'Hold these reports against the POS.',
      'Vesse össze ezeket a jelentéseket a pénztárgép adataival.',
    ),
    RATE: t('The highest rates come first.', 'Elöl a legmagasabb árfolyamok.'),
    REFUND: t(
      'Hold these refunds against the POS.',
      'Vesse össze ezeket a visszatérítéseket a pénztárgép adataival.',
    ),
  } as Record<string, string>,
  notRecorded: t(
    'a cause that its release did not record',
    'a korábbi verzió nem rögzítette az okát',
  ),
  moreEntries: (count: number) =>
    t(`And ${formatNumber(count)} more.`, `További tételek száma: ${formatNumber(count)}.`),
  otherEntries: t('What else was booked', 'A többi könyvelt tétel'),
  explainedLater: t(
    'explained by late sales or jams',
    'késve jelentett eladás vagy elakadás magyarázza',
  ),
  lateSalesExplain: t(
    'Sales or jams that were reported later explain the difference of this count. There is nothing to repair.',
    'A megszámolás eltérését később jelentett eladások vagy elakadások magyarázzák. Nincs mit javítani.',
  ),
  lateSalesExplainPart: (rest: string) =>
    t(
      `Sales or jams that were reported later explain a part of this count’s difference. What is left: ${rest}.`,
      `A megszámolás eltérésének egy részét később jelentett eladások vagy elakadások magyarázzák. Ami megmaradt: ${rest}.`,
    ),
  salesMayExplain: t(
    'This lane has not sent all its sales. They may explain the difference, so wait for them.',
    'A kassza még nem küldte el minden eladását. Ezek megmagyarázhatják az eltérést, ezért várja meg őket.',
  ),
  ofDaysDiscrepancies: t(
    'discrepancies in this day’s earlier closings (they count for the whole day)',
    'eltérés a nap korábbi zárásaiban (ez az egész napra számít)',
  ),
};
