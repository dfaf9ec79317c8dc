import { formatNumber, plural } from '../i18n/format';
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
  laneName: (count: number) => t(`Lane ${count}`, `${count}. kassza`),
  createStore: t('Set up the store', 'Üzlet létrehozása'),
  createLanes: t('Add the lanes', 'Kasszák hozzáadása'),
  storeTaken: t('There is a store of that name already.', 'Ilyen nevű üzlet már van.'),
  stores: t('Stores', 'Üzletek'),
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
  alike: t(
    'Describe one lane, and the others will be like it. Each gets a free id, which its Settings show.',
    'Egy kasszát írjon le, a többi is ilyen lesz. Mindegyik kap egy szabad azonosítót, amelyet a beállításainál talál.',
  ),
  madeSoFar: (names: string) => t(`Made so far: ${names}.`, `Eddig ez készült el: ${names}.`),
  pressToFinish: t(
    'Press the button again to finish. Nothing is made twice.',
    'A befejezéshez nyomja meg újra a gombot. Semmi sem jön létre kétszer.',
  ),
  choose: t('Choose…', 'Válasszon…'),
  movesToCashbox: (pieces: string) =>
    t(
      `The recycler holds ${pieces}. The books will have them in the cashbox, so move them there or take them out.`,
      `A kiadótárban ${pieces} van. Ez a nyilvántartásban a kazettába kerül, ezért tegye át oda, vagy vegye ki.`,
    ),
  staysInTube: (pieces: string, limit: number) =>
    t(
      `The recycler holds ${pieces}, more than the new capacity of ${formatNumber(limit)}. They stay there and are paid out, and further ones go to the cashbox. If they do not fit, take them out under Refill.`,
      `A kiadótárban ${pieces} van, több az új kapacitásnál (${formatNumber(limit)}). Ez ott marad és kiadható, a továbbiak pedig a kazettába kerülnek. Ha nem fér el, a Feltöltés alatt vegye ki.`,
    ),
  mayMoveToRecycler: (pieces: string) =>
    t(
      `The cashbox holds ${pieces}. The books may then have them in the recycler, and try to pay with them. Take them out first, or count the lane afterwards.`,
      `A kazettában ${pieces} van. Ez a nyilvántartásban a kiadótárba kerülhet, és a kassza fizetni próbálna vele. Előbb vegye ki, vagy utána számolja meg a kasszát.`,
    ),
  moveTitle: t('Move to another store', 'Áthelyezés másik üzletbe'),
  nowIn: (store: string) => t(`Its store now: ${store}.`, `Jelenlegi üzlete: ${store}.`),
  moveTo: t('Move to', 'Új üzlete'),
  move: t('Move the lane', 'Kassza áthelyezése'),
  yesMove: t('Yes, move it', 'Igen, áthelyezem'),
  moved: (store: string) =>
    t(`The lane is moved: ${store}.`, `A kassza át van helyezve: ${store}.`),
  nameThere: t('Its name there', 'A neve az új helyén'),
  laneNameTaken: t(
    'That store has a lane of this name.',
    'Abban az üzletben már van ilyen nevű kassza.',
  ),
  closeFirst: t(
    'This lane has entries that no closing covers. Count and close it first, so that any loss shows in its own store.',
    'A kasszának vannak le nem zárt tételei. Előbb számolja meg és zárja le, hogy az esetleges hiány a saját üzletében jelenjen meg.',
  ),
  countAndClose: t('Count and close it', 'Megszámolás és zárás'),
  moves: (lane: string, from: string, to: string) =>
    t(`${lane} moves: ${from} → ${to}.`, `${lane} áthelyezése: ${from} → ${to}.`),
  moveCloses: t(
    'The move closes it where it is now, without a count. That closing cannot be undone.',
    'Az áthelyezés megszámolás nélkül lezárja a mostani helyén. Ez a zárás nem vonható vissza.',
  ),
  cashGoesAlong: (cash: string) =>
    t(
      `Its cash goes with it, past any safe: ${cash}.`,
      `A benne lévő pénz a széfek érintése nélkül vele megy: ${cash}.`,
    ),
  debtsGoAlong: (count: number) =>
    t(
      `It takes ${plural(count, 'open difference')} along.`,
      `${formatNumber(count)} nyitott tartozás is vele megy.`,
    ),
  moveNeedsApproval: t(
    'Another manager has to approve that closing.',
    'Ezt a zárást egy másik vezetőnek kell jóváhagynia.',
  ),
  ledgerGoesAlong: t(
    'The new store’s staff can read all its entries. Its closings stay where they are.',
    'Az új üzlet munkatársai minden tételét láthatják. Az eddigi zárásai a helyükön maradnak.',
  ),
  keyStays: t(
    'The kiosk’s key goes on working. Issue a new one if it may have been copied.',
    'Az automata kulcsa érvényes marad. Adjon ki újat, ha lemásolhatták.',
  ),
  retires: (lane: string) =>
    t(
      `${lane} leaves the lists, until any booking brings it back.`,
      `${lane} kikerül a listákból, amíg egy könyvelés vissza nem hozza.`,
    ),
  retirementCloses: t(
    'What is still open is closed without a count, and that cannot be undone.',
    'Ami még nyitott, megszámolás nélkül lezárul, és ez nem vonható vissza.',
  ),
  addSafe: t('Give it a safe', 'Széf hozzáadása'),
  safeIsForGood: t(
    'A store keeps its safe for good.',
    'Az üzlet széfje később nem szüntethető meg.',
  ),
  cashGoesViaSafe: t(
    'From now on, its lanes’ cash comes from the safe and goes there. Book a delivery before the next refill.',
    'Mostantól a kasszák pénze a széfből jön, és oda kerül. A következő feltöltés előtt könyveljen ellátmányt.',
  ),
  toleranceChanges: (amount: string) =>
    t(
      `From now on, a lane’s discrepancies of up to ${amount} a day need no approval.`,
      `Mostantól kasszánként és naponta ennyi eltéréshez nem kell jóváhagyás: ${amount}.`,
    ),
  noStores: t('No store has been set up.', 'Még nincs üzlet.'),
  whoMayChange: t(
    'Only a manager of all stores, or the operator, can change this.',
    'Ezt csak a minden üzletért felelős vezető vagy az üzemeltető módosíthatja.',
  ),
};
