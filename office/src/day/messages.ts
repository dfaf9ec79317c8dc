import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  dayBefore: t('The day before', 'Előző nap'),
  dayAfter: t('The day after', 'Következő nap'),
  open: t('Open', 'Nyitva'),
  openSince: (day: string) => t(`Open since ${day}`, `Nyitva, kezdete: ${day}`),
  closed: t('Closed', 'Lezárva'),
  waiting: t('Waiting for approval', 'Jóváhagyásra vár'),
  approved: t('Approved', 'Jóváhagyva'),
  nothing: t('Nothing to close', 'Nincs mit zárni'),
  salesElsewhere: (count: number, day: string) =>
    t(
      `${plural(count, 'sale')} of this day went into the closing of ${day}.`,
      `E nap ${formatNumber(count)} eladását egy másik nap zárása tartalmazza (${day}).`,
    ),
  closedElsewhere: (day: string) =>
    t(
      `Not closed on this day. The closing of ${day} covers it.`,
      `Ezen a napon nem zárták le. Egy későbbi zárás tartalmazza (${day}).`,
    ),
  inNextClosing: (count: number) =>
    t(
      `The next closing will have ${plural(count, 'more sale')} of this day.`,
      `E nap további ${formatNumber(count)} eladása a következő zárásba kerül.`,
    ),
  close: t('Close', 'Zárás'),
  next: t('Next:', 'Következő lépés:'),
  closeOne: (name: string) => t(`Close ${name}`, `${name} zárása`),
  closeSafe: t('Close the safe', 'A széf zárása'),
  approveOne: (name: string) => t(`Approve: ${name}`, `Jóváhagyás: ${name}`),
  waitForManager: (count: number) =>
    t(
      `All is closed. Waiting for a manager: ${plural(count, 'closing')}.`,
      `Minden le van zárva. ${formatNumber(count)} zárás vár vezetői jóváhagyásra.`,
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
  onlyClosed: t(
    'This sheet has only what is closed.',
    'Ezen a lapon csak a lezárt forgalom szerepel.',
  ),
  tooManyLanes: t(
    'There are too many lanes for one sheet. Choose a store.',
    'Ennyi kassza nem fér egy lapra. Válasszon üzletet.',
  ),
  otherDays: t('Waiting for approval from other days:', 'Más napokról jóváhagyásra vár:'),
  chooseStore: (count: number) =>
    t(
      `Only the first ${formatNumber(count)} are shown. Choose a store.`,
      `Csak az első ${formatNumber(count)} látható. Válasszon üzletet.`,
    ),
  report: t('Calendar day report', 'Naptári napi kimutatás'),
  reportHint: (day: string, zone: string) =>
    t(
      `What was booked from midnight to midnight on ${day} (${zone}). A closing after midnight counts on the next day here.`,
      `${day} (${zone}) tételei éjféltől éjfélig. Az éjfél utáni zárás itt a következő naphoz számít.`,
    ),
  refresh: t('Refresh', 'Frissítés'),
  salesInLanes: (sales: number, lanes: number) =>
    t(
      `${plural(sales, 'sale')} in ${plural(lanes, 'lane')}`,
      `${formatNumber(sales)} eladás, ${formatNumber(lanes)} kassza`,
    ),
  byLane: t('By lane', 'Kasszánként'),
  sales: t('Sales', 'Eladás'),
  download: t('Download', 'Letöltés'),
  downloadOf: (name: string) =>
    t(`Download the entries of ${name}`, `${name} tételeinek letöltése`),
  firstRows: (count: number) =>
    t(
      `The first ${count} are listed. The sums are of all lanes.`,
      `Az első ${count} látható. Az összegek minden kasszát tartalmaznak.`,
    ),
  journal: t('The month, and the accountant’s journal', 'Havi összesítő és napló a könyvelőnek'),
  forSpreadsheet: t('Journal for a spreadsheet', 'Napló táblázatkezelőhöz'),
  forProgram: t('Journal for a program', 'Napló könyvelőprogramhoz'),
  corrected: (amount: string) =>
    t(
      `the lane’s reports put the books right by ${amount}`,
      `helyesbítés a kassza jelentései alapján: ${amount}`,
    ),
  notClosed: t('Not closed yet', 'Még nincs lezárva'),
  missingFromSheet: (lane: string, count: number, revenue: string) =>
    t(
      `${lane} is not closed, so the sums lack its ${plural(count, 'sale')} (${revenue})`,
      `${lane} nincs lezárva, ezért ${formatNumber(count)} eladása (${revenue}) hiányzik az összegekből`,
    ),
  receiptsForSpreadsheet: t('Receipts for a spreadsheet', 'Nyugták táblázatkezelőhöz'),
  receiptsForProgram: t('Receipts for a program', 'Nyugták programhoz'),
  receiptsHint: t(
    'To hold against the POS: each payment that was booked on this date, from midnight to midnight. An apostrophe before a receipt’s number keeps it as text.',
    'A pénztárgép adataival való egyeztetéshez: minden fizetés, amelyet ezen a napon éjféltől éjfélig könyveltek. A nyugtaszám előtti aposztróf azt jelzi, hogy az szöveg.',
  ),
};
