import { t } from '../i18n/language';

export const messages = {
  staff: t('Staff', 'Munkatársak'),
  add: t('Add a person', 'Új munkatárs'),
  nobody: t('Nobody has been added yet.', 'Még nincs felvett munkatárs.'),
  auditor: t('Auditor', 'Ellenőr'),
  clerk: t('Clerk', 'Pénztáros'),
  manager: t('Manager', 'Vezető'),
  role: t('Role', 'Szerepkör'),
  stores: t('Stores', 'Üzletek'),
  everyStore: t('All stores', 'Minden üzlet'),
  chooseOne: t('Choose at least one store.', 'Válasszon legalább egy üzletet.'),
  id: t('Id', 'Azonosító'),
  idHint: t(
    'What they sign in with. It cannot be changed.',
    'Ezzel jelentkezik be. Később nem módosítható.',
  ),
  idTaken: t('Somebody has that id already.', 'Ez az azonosító már foglalt.'),
  disabled: t('Disabled', 'Letiltva'),
  disable: t('Disabled: they cannot sign in', 'Letiltva: nem tud bejelentkezni'),
  edit: t('Edit', 'Szerkesztés'),
  editOne: t(
    (name: string) => `Edit ${name}`,
    (name) => `${name} szerkesztése`,
  ),
  issue: t('Give a temporary password', 'Ideiglenes jelszó kiadása'),
  issueHint: t(
    'I know that their present password stops working',
    'Tudom, hogy a mostani jelszava érvényét veszti',
  ),
  temporary: t('Temporary password', 'Ideiglenes jelszó'),
  handOver: t(
    (id: string) =>
      `Hand this over now, with the id ${id}. It is not shown again, and is good for 24 hours.`,
    (id) =>
      `Adja át most, az azonosítóval együtt (${id}). Többé nem jelenik meg, és 24 óráig érvényes.`,
  ),
  toList: t('Back to the list', 'Vissza a listához'),
  events: t('Events', 'Események'),
  eventsHint: t(
    'Who changed a rate, a lane, a key, a store or a person.',
    'Ki módosított árfolyamot, kasszát, kulcsot, üzletet vagy munkatársat.',
  ),
  noEvents: t('Nothing has been changed yet.', 'Még nem történt módosítás.'),
  rate: t(
    (code: string) => `Changed the rate of ${code}`,
    (code) => `Árfolyam módosítása (${code})`,
  ),
  machine: t(
    (id: string) => `Changed the lane ${id}`,
    (id) => `Kassza módosítása (${id})`,
  ),
  newMachine: t(
    (id: string) => `Added the lane ${id}`,
    (id) => `Új kassza (${id})`,
  ),
  newSafe: t(
    (id: string) => `Added the safe ${id}`,
    (id) => `Új széf (${id})`,
  ),
  store: t(
    (id: string) => `Changed the store ${id}`,
    (id) => `Üzlet módosítása (${id})`,
  ),
  newStore: t(
    (id: string) => `Added the store ${id}`,
    (id) => `Új üzlet (${id})`,
  ),
  person: t(
    (id: string) => `Changed the person ${id}`,
    (id) => `Munkatárs módosítása (${id})`,
  ),
  newPerson: t(
    (id: string) => `Added the person ${id}`,
    (id) => `Új munkatárs (${id})`,
  ),
  key: t(
    (id: string) => `Issued a key for ${id}`,
    (id) => `Új kulcs kiadása (${id})`,
  ),
  gavePassword: t(
    (id: string) => `Gave ${id} a temporary password`,
    (id) => `Ideiglenes jelszó kiadása (${id})`,
  ),
  chosePassword: t('Chose a password', 'Saját jelszó beállítása'),
  rateField: t('Rate', 'Árfolyam'),
  stored: t('Set by hand', 'Kézzel beállítva'),
  capacity: t('Capacity', 'Kapacitás'),
  cashboxOnly: t('Never paid out', 'Nem adja ki'),
  maxChangePieces: t('Most pieces in one change', 'A visszajáró legnagyobb darabszáma'),
  maxPayout: t('Largest payout', 'Legnagyobb kifizetés'),
  retired: t('Retired', 'Üzemen kívül'),
  tolerance: t('Tolerance', 'Tűréshatár'),
  yes: t('yes', 'igen'),
  no: t('no', 'nem'),
  none: t('none', 'nincs'),
};
