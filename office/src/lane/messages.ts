import { number, plural } from '../i18n/format';
import { both } from '../i18n/language';

export const words = {
  today: both('Today', 'Ma'),
  holds: both('Contents', 'Tartalom'),
  refill: both('Refill', 'Feltöltés'),
  delivery: both('Delivery', 'Beérkezés'),
  deposit: both('Deposit', 'Befizetés'),
  count: both('Count', 'Számolás'),
  close: both('Close the day', 'Napzárás'),
  owed: both('Owed', 'Tartozás'),
  settings: both('Settings', 'Beállítások'),
  salesLeft: both('Sales left', 'Ennyi eladásra elég'),
  inRecycler: both('In the recycler', 'A kiadótárban'),
  inCashbox: both('In the cashbox', 'A kazettában'),
  lastClosing: both('Last closing', 'Utolsó zárás'),
  pieces: both('Quantity', 'Darab'),
  empty: both('The safe is empty.', 'A széf üres.'),
  tubes: both('Tubes', 'Tárak'),
  planLine: both(
    (lasts: number) =>
      `The line is the plan: enough for ${plural(lasts, 'sale')} on 19 days of 20.`,
    (lasts) => `A vonal a tervezett készlet: 95% eséllyel elég ${number(lasts)} eladásra.`,
  ),
  noPlan: both(
    'After 50 sales, a line shows what each tube should hold.',
    '50 eladás után vonal mutatja, mennyi kellene az egyes tárakba.',
  ),
  ofCapacity: both(
    (most: number) => ` of ${number(most)}`,
    (most) => ` / ${number(most)}`,
  ),
  planned: both(
    (count: number) => `, plan ${number(count)}`,
    (count) => `, terv ${number(count)}`,
  ),
  low: both(', low', ', kevés'),
  thousands: both(
    (count: number) => `${number(count)}k`,
    (count) => `${number(count)}e`,
  ),
  byHour: both('Sales by the hour', 'Eladások óránként'),
  noSale: both('No sale since midnight.', 'Éjfél óta nem volt eladás.'),
  salesToday: both(
    (count: number, revenue: string) => `${plural(count, 'sale')} today, for ${revenue}.`,
    (count, revenue) => `Ma ${number(count)} eladás, összesen ${revenue}.`,
  ),
  inHour: both(
    (hour: number, count: number) => `From ${hour}:00, ${plural(count, 'sale')}`,
    (hour, count) => `${hour} órától ${number(count)} eladás`,
  ),
  entries: both('Entries', 'Tételek'),
  newestEntries: both('Newest entries', 'Legújabb tételek'),
  olderEntries: both('Older entries', 'Régebbi tételek'),
  foundByKey: both('Found by its key', 'Találat az azonosító alapján'),
  receiptKey: both('Receipt key', 'Nyugtaazonosító'),
  find: both('Find', 'Keresés'),
  findReceipt: both('Find a receipt', 'Nyugta keresése'),
  notFound: both('Nothing was booked with that key.', 'Ezzel az azonosítóval nincs tétel.'),
  searchedSome: both(
    (count: number) => `Only the first ${number(count)} lanes were searched. Choose a store.`,
    (count) => `Csak az első ${number(count)} kasszában kerestünk. Válasszon üzletet.`,
  ),
  nothingYet: both('Nothing is booked yet.', 'Még nincs tétel.'),
  stillOwed: both(
    (amount: string) => `Still open: ${amount}.`,
    (amount) => `Még nyitott: ${amount}.`,
  ),
  undo: both('Undo', 'Sztornó'),
  undoEntry: both(
    (sequence: number) => `Undo No. ${sequence}`,
    (sequence) => `Sztornó: ${sequence}. tétel`,
  ),
  undoHint: both(
    'Undo it only if it never happened that way. The same pieces go back in the books, and both entries stay in view.',
    'Csak akkor sztornózza, ha a pénzmozgás nem így történt. A címleteket visszakönyveljük, és mindkét tétel látható marad.',
  ),
  reason: both('Reason', 'Indok'),
  undone: both('Amount undone', 'Sztornózott összeg'),
  toEntries: both('To the entries', 'A tételekhez'),
};
