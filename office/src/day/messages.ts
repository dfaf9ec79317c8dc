import { number, plural } from '../i18n/format';
import { both } from '../i18n/language';

export const words = {
  dayBefore: both('The day before', 'Előző nap'),
  dayAfter: both('The day after', 'Következő nap'),
  open: both('Open', 'Nyitva'),
  openSince: both(
    (day: string) => `Open since ${day}`,
    (day) => `Nyitva, kezdete: ${day}`,
  ),
  closed: both('Closed', 'Lezárva'),
  waiting: both('Waiting for approval', 'Jóváhagyásra vár'),
  approved: both('Approved', 'Jóváhagyva'),
  nothing: both('Nothing to close', 'Nincs mit zárni'),
  off: both(
    (amount: string) => `discrepancy ${amount}`,
    (amount) => `eltérés: ${amount}`,
  ),
  close: both('Close', 'Zárás'),
  next: both('Next:', 'Következő lépés:'),
  closeOne: both(
    (name: string) => `Close ${name}`,
    (name) => `${name} zárása`,
  ),
  closeSafe: both('Close the safe', 'A széf zárása'),
  approveOne: both(
    (name: string) => `Approve: ${name}`,
    (name) => `Jóváhagyás: ${name}`,
  ),
  waitForManager: both(
    (count: number) => `All is closed. Waiting for a manager: ${plural(count, 'closing')}.`,
    (count) => `Minden le van zárva. ${number(count)} zárás vár vezetői jóváhagyásra.`,
  ),
  allClosed: both('This day is closed.', 'Ez a nap le van zárva.'),
  nothingThatDay: both('Nothing was closed for this day.', 'Erre a napra nincs zárás.'),
  soFar: both(
    (count: number, revenue: string) => `Closed so far: ${plural(count, 'sale')}, for ${revenue}.`,
    (count, revenue) => `Eddig lezárva: ${number(count)} eladás, összesen ${revenue}.`,
  ),
  otherDays: both('Waiting for approval from other days:', 'Más napokról jóváhagyásra vár:'),
  chooseStore: both(
    (count: number) => `Only the first ${number(count)} are shown. Choose a store.`,
    (count) => `Csak az első ${number(count)} látható. Válasszon üzletet.`,
  ),
  report: both('Calendar day report', 'Naptári napi kimutatás'),
  reportHint: both(
    (day: string, zone: string) =>
      `What was booked from midnight to midnight on ${day} (${zone}). A closing after midnight counts on the next day here.`,
    (day, zone) =>
      `${day} (${zone}) tételei éjféltől éjfélig. Az éjfél utáni zárás itt a következő naphoz számít.`,
  ),
  refresh: both('Refresh', 'Frissítés'),
  salesInLanes: both(
    (sales: number, lanes: number) => `${plural(sales, 'sale')} in ${plural(lanes, 'lane')}`,
    (sales, lanes) => `${number(sales)} eladás, ${number(lanes)} kassza`,
  ),
  byLane: both('By lane', 'Kasszánként'),
  sales: both('Sales', 'Eladás'),
  revenue: both('Revenue', 'Bevétel'),
  surplus: both('Surplus', 'Többlet'),
  shortfall: both('Shortfall', 'Hiány'),
  entries: both('Entries', 'Tételek'),
  download: both('Download', 'Letöltés'),
  downloadOf: both(
    (name: string) => `Download the entries of ${name}`,
    (name) => `${name} tételeinek letöltése`,
  ),
  firstRows: both(
    (count: number) => `The first ${count} are listed. The sums are of all lanes.`,
    (count) => `Az első ${count} látható. Az összegek minden kasszát tartalmaznak.`,
  ),
  journal: both('Journal for the accountant', 'Napló a könyvelőnek'),
  journalHint: both(
    'A row for each figure of the month’s closings.',
    'A hónap zárásainak minden összege, külön sorban.',
  ),
  month: both('Month', 'Hónap'),
  forSpreadsheet: both('Download for a spreadsheet', 'Letöltés táblázatkezelőhöz'),
  forProgram: both('Download for a program', 'Letöltés könyvelőprogramhoz'),
};
