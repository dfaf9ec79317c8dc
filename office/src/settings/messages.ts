import { t } from '../i18n/language';

export const messages = {
  settingsOf: (id: string) => t(`Settings of ${id}`, `Beállítások: ${id}`),
  capacities: t(
    'How many pieces each tube holds. A blank is no limit.',
    'Hány darab fér az egyes tárakba. Az üres mező: nincs korlát.',
  ),
  capacity: t('Capacity', 'Kapacitás'),
  neverPaid: t('Never paid out', 'Nem adja ki'),
  maxPieces: t('Most pieces in one change', 'A visszajáró legnagyobb darabszáma'),
  noLimit: t('A blank is no limit.', 'Az üres mező: nincs korlát.'),
  maxPayout: (code: string) =>
    t(`Largest payout by the kiosk, in ${code}`, `Az automata legnagyobb kifizetése (${code})`),
  maxPayoutHint: t(
    'For refunds and deposits. A blank allows none.',
    'Visszatérítéshez és betétdíjhoz. Ha üres, nem fizethet ki.',
  ),
  noStore: t('In no store', 'Nem tartozik üzlethez'),
  saved: t('The settings are saved.', 'A beállítások elmentve.'),
  keyTitle: t('The kiosk’s key', 'Az automata kulcsa'),
  keyHint: t(
    'With its key, a kiosk can sell on this lane and no other.',
    'A kulcsával az automata csak ezen a kasszán adhat el.',
  ),
  keyStops: t(
    'I know that the present key stops working',
    'Tudom, hogy a mostani kulcs érvényét veszti',
  ),
  issueFirst: t('Issue a key', 'Kulcs kiadása'),
  issueNew: t('Issue a new key', 'Új kulcs kiadása'),
  newKey: t('New key', 'Új kulcs'),
  copyKey: t(
    'Copy this key into the kiosk now. It is not shown again.',
    'Másolja be most ezt a kulcsot az automatába. Többé nem jelenik meg.',
  ),
  retireTitle: t('Out of use', 'Használaton kívül'),
  retireHint: t(
    'An empty, closed lane can leave the lists. It keeps its history, and any booking brings it back.',
    'Az üres, lezárt kassza kivehető a listákból. Az előzményei megmaradnak, és bármely könyvelés visszahozza.',
  ),
  mayLackSales: t(
    'This lane is silent, or has sales that it has not sent. Let it catch up and close it first, or those sales will be missing from its closing.',
    'Ez a kassza nem jelentkezik, vagy vannak el nem küldött eladásai. Előbb várja meg, amíg elküldi őket, és zárja le, különben ezek az eladások kimaradnak a zárásából.',
  ),
  goOnAnyway: t('Go on without those sales', 'Folytatás ezek nélkül az eladások nélkül'),
  retire: t('Retire this lane', 'Kassza üzemen kívül helyezése'),
  bringBack: t('Bring it back', 'Kassza visszaállítása'),
  isRetired: t('This lane is retired.', 'Ez a kassza üzemen kívül van.'),
  retiredLanes: t('Retired lanes', 'Üzemen kívüli kasszák'),
  newStore: t('Set up a store', 'Új üzlet'),
  newLanes: t('Add lanes', 'Új kasszák'),
  storeName: t('The store’s name', 'Az üzlet neve'),
  tolerance: (code: string) =>
    t(
      `Discrepancy that needs no approval, in ${code}`,
      `Jóváhagyás nélkül elfogadható eltérés (${code})`,
    ),
  toleranceHint: t('For one lane and one day.', 'Egy kasszára és egy napra.'),
  howMany: t('How many lanes', 'Hány kassza'),
  howManyError: (limit: number) =>
    t(`Write a number from 1 to ${limit}.`, `Írjon egy számot 1 és ${limit} között.`),
  alike: t(
    'Describe one lane, and the others will be like it. Each is offered a first float when it is refilled.',
    'Egy kasszát írjon le, a többi is ilyen lesz. Feltöltéskor mindegyik kap javasolt első váltópénzt.',
  ),
  willBe: (ids: string) =>
    t(
      `Their kiosks will know them as ${ids}.`,
      `Az automaták ezekkel az azonosítókkal érik el őket: ${ids}.`,
    ),
  laneName: (count: number) => t(`Lane ${count}`, `${count}. kassza`),
  createStore: t('Set up the store', 'Üzlet létrehozása'),
  createLanes: t('Add the lanes', 'Kasszák hozzáadása'),
  storeTaken: t('There is a store of that name already.', 'Ilyen nevű üzlet már van.'),
  stores: t('Stores', 'Üzletek'),
  addSafe: t(
    'Give it a safe. From then on, its lanes’ cash comes from there and goes there.',
    'Legyen széfje. Attól kezdve a kasszák pénze onnan jön és oda kerül.',
  ),
  packsHint: t(
    'The change order comes in your bank’s rolls and bundles. A piece that is left blank comes singly.',
    'A váltópénzrendelés a bank rolnijaiban és kötegeiben számol. Az üresen hagyott címlet darabra rendelhető.',
  ),
  rates: t('Rates', 'Árfolyamok'),
  ratesHint: t(
    'A new rate holds for every lane, within five seconds. Set it before opening.',
    'Az új árfolyam öt másodpercen belül minden kasszán érvényes. Nyitás előtt állítsa be.',
  ),
  onlyDefaultCurrency: (code: string) =>
    t(`The lanes take only ${code}.`, `A kasszák csak ezt fogadják el: ${code}.`),
  noRate: (code: string) =>
    t(`${code} has no rate, and cannot pay`, `${code}: nincs árfolyama, ezzel nem lehet fizetni`),
  setAgo: (when: string) => t(`Set ${when}.`, `Beállítva: ${when}.`),
  isConfigured: t('This is the operator’s setting.', 'Ez az üzemeltető beállítása.'),
  ageUnknown: t('It is not known when this was set.', 'Nem ismert, mikor állították be.'),
  rateLabel: (defaultCurrency: string, code: string) =>
    t(`${defaultCurrency} for 1 ${code}`, `1 ${code} ára (${defaultCurrency})`),
  setRate: t('Set the rate', 'Árfolyam beállítása'),
  toConfigured: t('Return to the configured rate', 'Vissza az üzemeltető árfolyamához'),
  yesSet: t('Yes, set it', 'Igen, beállítom'),
  buys: (piece: string) =>
    t(`A customer’s ${piece} pays for`, `A vásárló ${piece} értékű pénze ennyit ér`),
  costs: (price: string) =>
    t(`A price of ${price} takes`, `${price} értékű vásárlás ennyibe kerül`),
  confirmLargeChange: (rate: string) =>
    t(
      `${rate} is far from the present rate, and I mean it`,
      `Tudom, hogy az új árfolyam (${rate}) messze van a mostanitól`,
    ),
  rateSet: t('The rate is set.', 'Az árfolyam beállítva.'),
};
