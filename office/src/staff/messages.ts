import { both } from '../i18n/language';

export const words = {
  staff: both('Staff', 'Munkatársak'),
  add: both('Add a person', 'Új munkatárs'),
  nobody: both('Nobody has been added yet.', 'Még nincs felvett munkatárs.'),
  auditor: both('Auditor', 'Ellenőr'),
  clerk: both('Clerk', 'Pénztáros'),
  manager: both('Manager', 'Vezető'),
  role: both('Role', 'Szerepkör'),
  stores: both('Stores', 'Üzletek'),
  everyStore: both('All stores', 'Minden üzlet'),
  chooseOne: both('Choose at least one store.', 'Válasszon legalább egy üzletet.'),
  id: both('Id', 'Azonosító'),
  idHint: both(
    'What they sign in with. It cannot be changed.',
    'Ezzel jelentkezik be. Később nem módosítható.',
  ),
  idTaken: both('Somebody has that id already.', 'Ez az azonosító már foglalt.'),
  disabled: both('Disabled', 'Letiltva'),
  disable: both('Disabled: they cannot sign in', 'Letiltva: nem tud bejelentkezni'),
  edit: both('Edit', 'Szerkesztés'),
  editOne: both(
    (name: string) => `Edit ${name}`,
    (name) => `${name} szerkesztése`,
  ),
  issue: both('Give a temporary password', 'Ideiglenes jelszó adása'),
  issueHint: both(
    'I know that their present password stops working',
    'Tudom, hogy a mostani jelszava érvényét veszti',
  ),
  temporary: both('Temporary password', 'Ideiglenes jelszó'),
  handOver: both(
    (id: string) =>
      `Hand this over now, with the id ${id}. It is not shown again, and is good for 24 hours.`,
    (id) =>
      `Adja át most, az azonosítóval együtt (${id}). Többé nem jelenik meg, és 24 óráig érvényes.`,
  ),
  toList: both('Back to the list', 'Vissza a listához'),
  events: both('Events', 'Események'),
  eventsHint: both(
    'Who changed a rate, a lane, a key, a store or a person.',
    'Ki módosított árfolyamot, kasszát, kulcsot, üzletet vagy munkatársat.',
  ),
  noEvents: both('Nothing has been changed yet.', 'Még nem történt módosítás.'),
  rate: both(
    (code: string) => `Changed the rate of ${code}`,
    (code) => `Árfolyam módosítása (${code})`,
  ),
  machine: both(
    (id: string) => `Changed the lane ${id}`,
    (id) => `Kassza módosítása (${id})`,
  ),
  newMachine: both(
    (id: string) => `Added the lane ${id}`,
    (id) => `Új kassza (${id})`,
  ),
  newSafe: both(
    (id: string) => `Added the safe ${id}`,
    (id) => `Új széf (${id})`,
  ),
  store: both(
    (id: string) => `Changed the store ${id}`,
    (id) => `Üzlet módosítása (${id})`,
  ),
  newStore: both(
    (id: string) => `Added the store ${id}`,
    (id) => `Új üzlet (${id})`,
  ),
  person: both(
    (id: string) => `Changed the person ${id}`,
    (id) => `Munkatárs módosítása (${id})`,
  ),
  newPerson: both(
    (id: string) => `Added the person ${id}`,
    (id) => `Új munkatárs (${id})`,
  ),
  key: both(
    (id: string) => `Issued a key for ${id}`,
    (id) => `Új kulcs kiadása (${id})`,
  ),
  gavePassword: both(
    (id: string) => `Gave ${id} a temporary password`,
    (id) => `Ideiglenes jelszó kiadása (${id})`,
  ),
  chosePassword: both('Chose a password', 'Saját jelszó beállítása'),
  rateField: both('Rate', 'Árfolyam'),
  stored: both('Set by hand', 'Kézzel beállítva'),
  capacity: both('Capacity', 'Férőhely'),
  cashboxOnly: both('Never paid out', 'Nem adja ki'),
  maxChangePieces: both('Most pieces in one change', 'A visszajáró legnagyobb darabszáma'),
  maxPayout: both('Largest payout', 'Legnagyobb kifizetés'),
  retired: both('Retired', 'Kivonva'),
  tolerance: both('Tolerance', 'Tűréshatár'),
  yes: both('yes', 'igen'),
  no: both('no', 'nem'),
  none: both('none', 'nincs'),
};
