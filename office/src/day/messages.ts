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
  salesElsewhere: t(
    (count: number, day: string) =>
      `${plural(count, 'sale')} of this day went into the closing of ${day}.`,
    (count, day) =>
      `E nap ${formatNumber(count)} eladását egy másik nap zárása tartalmazza (${day}).`,
  ),
  closedElsewhere: t(
    (day: string) => `Not closed on this day. The closing of ${day} covers it.`,
    (day) => `Ezen a napon nem zárták le. Egy későbbi zárás tartalmazza (${day}).`,
  ),
  inNextClosing: t(
    (count: number) => `The next closing will have ${plural(count, 'more sale')} of this day.`,
    (count) => `E nap további ${formatNumber(count)} eladása a következő zárásba kerül.`,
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
  closedUncounted: t(
    'This day is closed, but not all cash was counted.',
    'Ez a nap le van zárva, de nem számoltak meg minden pénzt.',
  ),
  closedWithOtherDay: t(
    'Nothing is open, but a part of this day is in another day’s closing.',
    'Nincs nyitott kassza, de e nap egy részét másik nap zárása tartalmazza.',
  ),
  andMore: t(
    'More will show once these are approved.',
    'A többi ezek jóváhagyása után jelenik meg.',
  ),
  daySheet: t('The day’s sheet', 'Napi összesítő'),
  monthSheet: t('The month’s sheet', 'Havi összesítő'),
  monthBefore: t('The month before', 'Előző hónap'),
  monthAfter: t('The month after', 'Következő hónap'),
  noClosing: t('No closing', 'Nincs zárás'),
  surplusOrShortfall: t('Surplus (+) or shortfall (−)', 'Többlet (+) vagy hiány (−)'),
  corrected: t(
    (amount: string) => `${amount} of it was put right by the service`,
    (amount) => `Ebből ${amount} automatikus helyesbítés`,
  ),
  onlyClosed: t(
    'This sheet has only what is closed.',
    'Ezen a lapon csak a lezárt forgalom szerepel.',
  ),
  total: t('In all', 'Összesen'),
  tooManyLanes: t(
    'There are too many lanes for one sheet. Choose a store.',
    'Ennyi kassza nem fér egy lapra. Válasszon üzletet.',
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
  journal: t('The month, and the accountant’s journal', 'Havi összesítő és napló a könyvelőnek'),
  forSpreadsheet: t('Journal for a spreadsheet', 'Napló táblázatkezelőhöz'),
  forProgram: t('Journal for a program', 'Napló könyvelőprogramhoz'),
};
