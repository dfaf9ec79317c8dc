import { both } from '../i18n/language';

export const words = {
  settingsOf: both(
    (id: string) => `Settings of ${id}`,
    (id) => `Beállítások: ${id}`,
  ),
  capacities: both(
    'How many pieces each tube holds. A blank is no limit.',
    'Hány darab fér az egyes tárakba. Az üres mező: nincs korlát.',
  ),
  capacity: both('Capacity', 'Férőhely'),
  neverPaid: both('Never paid out', 'Nem adja ki'),
  maxPieces: both('Most pieces in one change', 'A visszajáró legnagyobb darabszáma'),
  noLimit: both('A blank is no limit.', 'Az üres mező: nincs korlát.'),
  maxPayout: both(
    (code: string) => `Largest payout by the kiosk, in ${code}`,
    (code) => `Az automata legnagyobb kifizetése (${code})`,
  ),
  maxPayoutHint: both(
    'For refunds and deposits. A blank allows none.',
    'Visszatérítéshez és betétdíjhoz. Ha üres, nem fizethet ki.',
  ),
  noStore: both('In no store', 'Nem tartozik üzlethez'),
  saved: both('The settings are saved.', 'A beállítások elmentve.'),
  keyTitle: both('The kiosk’s key', 'Az automata kulcsa'),
  keyHint: both(
    'With its key, a kiosk can sell on this lane and no other.',
    'A kulcsával az automata csak ezen a kasszán adhat el.',
  ),
  keyStops: both(
    'I know that the present key stops working',
    'Tudom, hogy a mostani kulcs érvényét veszti',
  ),
  issueFirst: both('Issue a key', 'Kulcs kiadása'),
  issueNew: both('Issue a new key', 'Új kulcs kiadása'),
  newKey: both('New key', 'Új kulcs'),
  copyKey: both(
    'Copy this key into the kiosk now. It is not shown again.',
    'Másolja be most ezt a kulcsot az automatába. Többé nem jelenik meg.',
  ),
  retireTitle: both('Out of use', 'Használaton kívül'),
  retireHint: both(
    'An empty, closed lane can leave the lists. It keeps its history, and any booking brings it back.',
    'Az üres, lezárt kassza kivehető a listákból. Az előzményei megmaradnak, és bármely könyvelés visszahozza.',
  ),
  retire: both('Retire this lane', 'Kassza kivonása'),
  bringBack: both('Bring it back', 'Kassza visszaállítása'),
  isRetired: both('This lane is retired.', 'Ez a kassza ki van vonva.'),
  retiredLanes: both('Retired lanes', 'Kivont kasszák'),
  newStore: both('Set up a store', 'Új üzlet'),
  newLanes: both('Add lanes', 'Új kasszák'),
  storeName: both('The store’s name', 'Az üzlet neve'),
  tolerance: both(
    (code: string) => `Discrepancy that needs no approval, in ${code}`,
    (code) => `Jóváhagyás nélkül elfogadható eltérés (${code})`,
  ),
  toleranceHint: both('For one lane and one day.', 'Egy kasszára és egy napra.'),
  howMany: both('How many lanes', 'Hány kassza'),
  howManyFault: both(
    (most: number) => `Write a number from 1 to ${most}.`,
    (most) => `Írjon egy számot 1 és ${most} között.`,
  ),
  alike: both(
    'Describe one lane, and the others will be like it. Each is offered a first float when it is refilled.',
    'Egy kasszát írjon le, a többi is ilyen lesz. Feltöltéskor mindegyik kap javasolt első váltópénzt.',
  ),
  willBe: both(
    (ids: string) => `Their kiosks will know them as ${ids}.`,
    (ids) => `Az automaták ezekkel az azonosítókkal érik el őket: ${ids}.`,
  ),
  laneName: both(
    (count: number) => `Lane ${count}`,
    (count) => `${count}. kassza`,
  ),
  createStore: both('Set up the store', 'Üzlet létrehozása'),
  createLanes: both('Add the lanes', 'Kasszák hozzáadása'),
  storeTaken: both('There is a store of that name already.', 'Ilyen nevű üzlet már van.'),
  stores: both('Stores', 'Üzletek'),
  addSafe: both(
    'Give it a safe. From then on, its lanes’ cash comes from there and goes there.',
    'Legyen széfje. Attól kezdve a kasszák pénze onnan jön és oda kerül.',
  ),
  rates: both('Rates', 'Árfolyamok'),
  ratesHint: both(
    'A new rate holds for every lane, within five seconds. Set it before opening.',
    'Az új árfolyam öt másodpercen belül minden kasszán érvényes. Nyitás előtt állítsa be.',
  ),
  onlyHome: both(
    (code: string) => `The lanes take only ${code}.`,
    (code) => `A kasszák csak ezt fogadják el: ${code}.`,
  ),
  noRate: both(
    (code: string) => `${code} has no rate, and cannot pay`,
    (code) => `${code}: nincs árfolyama, ezzel nem lehet fizetni`,
  ),
  setAgo: both(
    (when: string) => `Set ${when}.`,
    (when) => `Beállítva: ${when}.`,
  ),
  isConfigured: both('This is the operator’s setting.', 'Ez az üzemeltető beállítása.'),
  ageUnknown: both('It is not known when this was set.', 'Nem ismert, mikor állították be.'),
  rateLabel: both(
    (home: string, code: string) => `${home} for 1 ${code}`,
    (home, code) => `1 ${code} ára (${home})`,
  ),
  setRate: both('Set the rate', 'Árfolyam beállítása'),
  toConfigured: both('Return to the configured rate', 'Vissza az üzemeltető árfolyamához'),
  yesSet: both('Yes, set it', 'Igen, beállítom'),
  buys: both(
    (piece: string) => `A customer’s ${piece} pays for`,
    (piece) => `A vásárló pénze: ${piece}. Ennyit ér:`,
  ),
  costs: both(
    (price: string) => `A price of ${price} takes`,
    (price) => `Az ár: ${price}. Ennyibe kerül:`,
  ),
  farOff: both(
    (rate: string) => `${rate} is far from the present rate, and I mean it`,
    (rate) => `Tudom, hogy az új árfolyam (${rate}) messze van a mostanitól`,
  ),
  rateSet: both('The rate is set.', 'Az árfolyam beállítva.'),
};
