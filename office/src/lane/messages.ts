import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  today: t('Today', 'Ma'),
  holds: t('Contents', 'Tartalom'),
  refill: t('Refill', 'Feltöltés'),
  delivery: t('Delivery', 'Ellátmány'),
  deposit: t('Deposit', 'Befizetés a bankba'),
  count: t('Count', 'Megszámolás'),
  close: t('Close the day', 'Napzárás'),
  owed: t('Owed', 'Tartozás'),
  settings: t('Settings', 'Beállítások'),
  salesLeft: t('Sales left', 'Ennyi eladásra elég'),
  inRecycler: t('In the recycler', 'A kiadótárban'),
  inCashbox: t('In the cashbox', 'A kazettában'),
  lastClosing: t('Last closing', 'Utolsó zárás'),
  pieces: t('Quantity', 'Darab'),
  empty: t('The safe is empty.', 'A széf üres.'),
  tubes: t('Tubes', 'Tárak'),
  planLine: (lasts: number) =>
    t(
      `The line is the plan: enough for ${plural(lasts, 'sale')} on 19 days of 20.`,
      `A vonal a tervezett készlet: 95% eséllyel elég ${formatNumber(lasts)} eladásra.`,
    ),
  noPlan: t(
    'After 50 sales, a line shows what each tube should hold.',
    '50 eladás után vonal mutatja, mennyi kellene az egyes tárakba.',
  ),
  ofCapacity: (limit: number) => t(` of ${formatNumber(limit)}`, ` / ${formatNumber(limit)}`),
  planned: (count: number) => t(`, plan ${formatNumber(count)}`, `, terv ${formatNumber(count)}`),
  low: t(', low', ', kevés'),
  thousands: (count: number) => t(`${formatNumber(count)}k`, `${formatNumber(count)}e`),
  byHour: t('Sales by the hour', 'Eladások óránként'),
  noSale: t('No sale since midnight.', 'Éjfél óta nem volt eladás.'),
  salesToday: (count: number, revenue: string) =>
    t(
      `${plural(count, 'sale')} today, for ${revenue}.`,
      `Ma ${formatNumber(count)} eladás, összesen ${revenue}.`,
    ),
  inHour: (hour: number, count: number) =>
    t(`From ${hour}:00, ${plural(count, 'sale')}`, `${hour} órától ${formatNumber(count)} eladás`),
  newestEntries: t('Newest entries', 'Legújabb tételek'),
  olderEntries: t('Older entries', 'Régebbi tételek'),
  find: t('Find', 'Keresés'),
  findReceipt: t('Find a receipt', 'Nyugta keresése'),
  nothingYet: t('Nothing is booked yet.', 'Még nincs tétel.'),
  stillOwed: (amount: string) => t(`Still open: ${amount}.`, `Még nyitott: ${amount}.`),
  reportedAt: (when: string) => t(`reported ${when}`, `beérkezett: ${when}`),
  silent: (when: string) => t(`Silent since ${when}`, `Nem jelentkezik, utoljára: ${when}`),
  waiting: (count: number) =>
    t(`${plural(count, 'sale')} waiting`, `${formatNumber(count)} eladás várakozik`),
  jammed: (pieces: string) => t(`Cannot pay ${pieces}`, `Elakadt tár: ${pieces}`),
  high: t('Cashbox nearly full', 'A kazetta majdnem tele'),
  full: t('Cashbox full', 'A kazetta megtelt'),
  found: t('Found', 'Találatok'),
  receiptOrKey: t('Receipt number or key', 'Nyugtaszám vagy azonosító'),
  notFound: t(
    'Nothing was booked with that number or key.',
    'Ezzel a nyugtaszámmal vagy azonosítóval nincs tétel.',
  ),
  searchedSome: (count: number) =>
    t(
      `Keys were searched only in the first ${formatNumber(count)} lanes. Choose a store.`,
      `Azonosítót csak az első ${formatNumber(count)} kasszában kerestünk. Válasszon üzletet.`,
    ),
  isSettled: t('Settled: nothing is owed any more.', 'Rendezve, már nincs tartozás.'),
  paid: t('Paid', 'Fizetve'),
  refunded: t('Refunded', 'Visszatérítve'),
  refundable: t('Can still be refunded', 'Még visszatéríthető'),
  refundedTooMuch: t('Refunded above what was paid', 'A fizetett összegen felül visszatérítve'),
  changeOwed: t('Change still owed', 'Még járó visszajáró'),
  inOtherStores: t(
    'Its payments are in stores that you cannot see.',
    'A tételei olyan üzletben vannak, amelyet Ön nem láthat.',
  ),
  overCapacity: (limit: number) =>
    t(
      `, above its capacity of ${formatNumber(limit)}`,
      `, több a kapacitásánál (${formatNumber(limit)})`,
    ),
};
