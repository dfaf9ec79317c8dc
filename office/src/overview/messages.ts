import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  urgentFirst: t(
    'The most urgent first. This list refreshes by itself.',
    'Elöl a legsürgősebb. A lista magától frissül.',
  ),
  search: t('Search lanes', 'Kassza keresése'),
  addLanes: t('Add lanes', 'Új kasszák'),
  noMatch: (text: string) => t(`No lane matches “${text}”.`, `Nincs ilyen kassza: „${text}”.`),
  noLanes: t('There is no lane here yet.', 'Itt még nincs kassza.'),
  pending: (count: number) =>
    t(
      `Still working out the sales left of ${plural(count, 'lane')}, the emptiest first.`,
      `Még ${formatNumber(count)} kassza becslése hátravan, a legüresebbek jönnek először.`,
    ),
  pages: t('Pages', 'Oldalak'),
  previous: t('Previous', 'Előző'),
  next: t('Next', 'Következő'),
  range: (first: number, last: number, total: number) =>
    t(
      `${formatNumber(first)} to ${formatNumber(last)} of ${formatNumber(total)}`,
      `${formatNumber(first)}–${formatNumber(last)}, összesen ${formatNumber(total)}`,
    ),
  nothingLoaded: t('Nothing is loaded yet', 'Még nincs pénz a kasszában'),
  setUpLane: t(
    'Set up the first lane: its name, and how many pieces its tubes hold',
    'Állítsa be az első kasszát: a nevét, és hogy hány darab fér a táraiba',
  ),
  loadFloat: t('Load its float of notes and coins', 'Töltse be a váltópénzt'),
  connect: t('Connect its kiosk to the API', 'Kösse össze az automatát a szolgáltatással'),
  afterFifty: t(
    'After 50 sales, this page says how long the change will last, and what to load.',
    '50 eladás után itt látja, meddig elég a váltópénz, és mit kell betölteni.',
  ),
  orStore: t(
    'Or set up a whole store, with a safe and several lanes',
    'Vagy hozzon létre egy egész üzletet, széffel és több kasszával',
  ),
  firstDelivery: t(
    'Book the first delivery to the safe',
    'Könyvelje le a széfbe érkezett első ellátmányt',
  ),
  thenRefill: t(
    'Then refill each lane: its first float is filled in.',
    'Utána töltse fel a kasszákat: az első váltópénz előre ki van töltve.',
  ),
  tooFew: t('Too few sales to tell', 'Még kevés az eladás'),
  salesLeft: (count: number) => t(`${count === 1 ? 'sale' : 'sales'} left`, 'eladásra elég'),
  runningLow: t('Running low', 'Fogytán van'),
  isEmpty: t('Empty', 'Üres'),
  toSettle: (count: number) =>
    t(`${formatNumber(count)} to settle`, `${formatNumber(count)} tartozás`),
  inOrder: t('In order', 'Rendben'),
  settle: t('Settle', 'Rendezés'),
  refill: t('Refill', 'Feltöltés'),
};
