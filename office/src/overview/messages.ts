import { number, plural } from '../i18n/format';
import { both } from '../i18n/language';

export const words = {
  urgentFirst: both(
    'The most urgent first. This list refreshes by itself.',
    'Elöl a legsürgősebb. A lista magától frissül.',
  ),
  search: both('Search lanes', 'Kassza keresése'),
  addLanes: both('Add lanes', 'Új kasszák'),
  noMatch: both(
    (text: string) => `No lane matches “${text}”.`,
    (text) => `Nincs ilyen kassza: „${text}”.`,
  ),
  noLanes: both('There is no lane here yet.', 'Itt még nincs kassza.'),
  pending: both(
    (count: number) =>
      `Still working out the sales left of ${plural(count, 'lane')}, the emptiest first.`,
    (count) => `Még ${number(count)} kassza becslése hátravan, a legüresebbek jönnek először.`,
  ),
  pages: both('Pages', 'Oldalak'),
  previous: both('Previous', 'Előző'),
  next: both('Next', 'Következő'),
  range: both(
    (first: number, last: number, total: number) =>
      `${number(first)} to ${number(last)} of ${number(total)}`,
    (first, last, total) => `${number(first)}–${number(last)}, összesen ${number(total)}`,
  ),
  nothingLoaded: both('Nothing is loaded yet', 'Még nincs pénz a kasszában'),
  setUpLane: both(
    'Set up the first lane: its name, and how many pieces its tubes hold',
    'Állítsa be az első kasszát: a nevét, és hogy hány darab fér a táraiba',
  ),
  loadFloat: both('Load its float of notes and coins', 'Töltse be a váltópénzt'),
  connect: both('Connect its kiosk to the API', 'Kösse össze az automatát a szolgáltatással'),
  afterFifty: both(
    'After 50 sales, this page says how long the change will last, and what to load.',
    '50 eladás után itt látja, meddig elég a váltópénz, és mit kell betölteni.',
  ),
  orStore: both(
    'Or set up a whole store, with a safe and several lanes',
    'Vagy hozzon létre egy egész üzletet, széffel és több kasszával',
  ),
  firstDelivery: both(
    'Book the first delivery to the safe',
    'Könyvelje le a széfbe érkezett első szállítmányt',
  ),
  thenRefill: both(
    'Then refill each lane: its first float is filled in.',
    'Utána töltse fel a kasszákat: az első váltópénz előre ki van töltve.',
  ),
  tooFew: both('Too few sales to tell', 'Még kevés az eladás'),
  salesLeft: both(
    (count: number) => `${count === 1 ? 'sale' : 'sales'} left`,
    () => 'eladásra elég',
  ),
  runningLow: both('Running low', 'Fogytán van'),
  isEmpty: both('Empty', 'Üres'),
  toSettle: both(
    (count: number) => `${number(count)} to settle`,
    (count) => `${number(count)} tartozás`,
  ),
  inOrder: both('In order', 'Rendben'),
  settle: both('Settle', 'Rendezés'),
  refill: both('Refill', 'Feltöltés'),
};
