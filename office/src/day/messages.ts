import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  dayBefore: t('The day before', 'Előző nap'),
  dayAfter: t('The day after', 'Következő nap'),
  open: t('Open', 'Nyitva'),
  openSince: t(
    (day: string) => `Open since ${day}`,
    (day) => `Nyitva, kezdete: ${day}`,
  ),
  closed: t('Closed', 'Lezárva'),
  waiting: t('Waiting for approval', 'Jóváhagyásra vár'),
  approved: t('Approved', 'Jóváhagyva'),
  nothing: t('Nothing to close', 'Nincs mit zárni'),
  discrepancy: t(
    (amount: string) => `discrepancy ${amount}`,
    (amount) => `eltérés: ${amount}`,
  ),
  close: t('Close', 'Zárás'),
  next: t('Next:', 'Következő lépés:'),
  closeOne: t(
    (name: string) => `Close ${name}`,
    (name) => `${name} zárása`,
  ),
  closeSafe: t('Close the safe', 'A széf zárása'),
  approveOne: t(
    (name: string) => `Approve: ${name}`,
    (name) => `Jóváhagyás: ${name}`,
  ),
  waitForManager: t(
    (count: number) => `All is closed. Waiting for a manager: ${plural(count, 'closing')}.`,
    (count) => `Minden le van zárva. ${formatNumber(count)} zárás vár vezetői jóváhagyásra.`,
  ),
  allClosed: t('This day is closed.', 'Ez a nap le van zárva.'),
  nothingThatDay: t('Nothing was closed for this day.', 'Erre a napra nincs zárás.'),
  soFar: t(
    (count: number, revenue: string) => `Closed so far: ${plural(count, 'sale')}, for ${revenue}.`,
    (count, revenue) => `Eddig lezárva: ${formatNumber(count)} eladás, összesen ${revenue}.`,
  ),
  otherDays: t('Waiting for approval from other days:', 'Más napokról jóváhagyásra vár:'),
  chooseStore: t(
    (count: number) => `Only the first ${formatNumber(count)} are shown. Choose a store.`,
    (count) => `Csak az első ${formatNumber(count)} látható. Válasszon üzletet.`,
  ),
  report: t('Calendar day report', 'Naptári napi kimutatás'),
  reportHint: t(
    (day: string, zone: string) =>
      `What was booked from midnight to midnight on ${day} (${zone}). A closing after midnight counts on the next day here.`,
    (day, zone) =>
      `${day} (${zone}) tételei éjféltől éjfélig. Az éjfél utáni zárás itt a következő naphoz számít.`,
  ),
  refresh: t('Refresh', 'Frissítés'),
  salesInLanes: t(
    (sales: number, lanes: number) => `${plural(sales, 'sale')} in ${plural(lanes, 'lane')}`,
    (sales, lanes) => `${formatNumber(sales)} eladás, ${formatNumber(lanes)} kassza`,
  ),
  byLane: t('By lane', 'Kasszánként'),
  sales: t('Sales', 'Eladás'),
  revenue: t('Revenue', 'Bevétel'),
  surplus: t('Surplus', 'Többlet'),
  shortfall: t('Shortfall', 'Hiány'),
  entries: t('Entries', 'Tételek'),
  download: t('Download', 'Letöltés'),
  downloadOf: t(
    (name: string) => `Download the entries of ${name}`,
    (name) => `${name} tételeinek letöltése`,
  ),
  firstRows: t(
    (count: number) => `The first ${count} are listed. The sums are of all lanes.`,
    (count) => `Az első ${count} látható. Az összegek minden kasszát tartalmaznak.`,
  ),
  journal: t('Journal for the accountant', 'Napló a könyvelőnek'),
  journalHint: t(
    'A row for each figure of the month’s closings.',
    'A hónap zárásainak minden összege, külön sorban.',
  ),
  month: t('Month', 'Hónap'),
  forSpreadsheet: t('Download for a spreadsheet', 'Letöltés táblázatkezelőhöz'),
  forProgram: t('Download for a program', 'Letöltés könyvelőprogramhoz'),
};
