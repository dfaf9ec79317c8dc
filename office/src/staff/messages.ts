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
  disabled: t('Disabled', 'Letiltva'),
  disable: t('Disabled: they cannot sign in', 'Letiltva: nem tud bejelentkezni'),
  edit: t('Edit', 'Szerkesztés'),
  editOne: (name: string) => t(`Edit ${name}`, `${name} szerkesztése`),
  issue: t('Give a temporary password', 'Ideiglenes jelszó kiadása'),
  temporary: t('Temporary password', 'Ideiglenes jelszó'),
  handOver: (id: string) =>
    t(
      `Hand this over now, with the id ${id}. It is not shown again, and is good for 24 hours.`,
      `Adja át most, az azonosítóval együtt (${id}). Többé nem jelenik meg, és 24 óráig érvényes.`,
    ),
  events: t('Events', 'Események'),
  eventsHint: t(
    'Who changed a rate, a lane, a key, a store or a person.',
    'Ki módosított árfolyamot, kasszát, kulcsot, üzletet vagy munkatársat.',
  ),
  noEvents: t('Nothing has been changed yet.', 'Még nem történt módosítás.'),
  rate: (code: string) => t(`Changed the rate of ${code}`, `Árfolyam módosítása (${code})`),
  machine: (id: string) => t(`Changed the lane ${id}`, `Kassza módosítása (${id})`),
  newMachine: (id: string) => t(`Added the lane ${id}`, `Új kassza (${id})`),
  newSafe: (id: string) => t(`Added the safe of ${id}`, `Új széf (${id})`),
  store: (id: string) => t(`Changed the store ${id}`, `Üzlet módosítása (${id})`),
  newStore: (id: string) => t(`Added the store ${id}`, `Új üzlet (${id})`),
  person: (id: string) => t(`Changed the person ${id}`, `Munkatárs módosítása (${id})`),
  newPerson: (id: string) => t(`Added the person ${id}`, `Új munkatárs (${id})`),
  key: (id: string) => t(`Issued a key for ${id}`, `Új kulcs kiadása (${id})`),
  gavePassword: (id: string) =>
    t(`Gave ${id} a temporary password`, `Ideiglenes jelszó kiadása (${id})`),
  chosePassword: t('Chose a password', 'Saját jelszó beállítása'),
  rateField: t('Rate', 'Árfolyam'),
  stored: t('Set by hand', 'Kézzel beállítva'),
  maxPayout: t('Largest payout', 'Legnagyobb kifizetés'),
  tolerance: t('Tolerance', 'Tűréshatár'),
  yes: t('yes', 'igen'),
  no: t('no', 'nem'),
  none: t('none', 'nincs'),
  idTaken: t(
    'Somebody has that id already. If it is this person, go back to the list and edit them.',
    'Ez az azonosító már foglalt. Ha ugyanarról a munkatársról van szó, menjen vissza a listához, és szerkessze ott.',
  ),
  rightsChange: (before: string, after: string) =>
    t(
      `Their rights change at once: ${before} → ${after}.`,
      `A jogai azonnal megváltoznak: ${before} → ${after}.`,
    ),
  isSignedOut: t(
    'They are signed out at once, and cannot sign in.',
    'Azonnal kijelentkeztetjük, és nem tud bejelentkezni.',
  ),
  canSignIn: t('They can sign in again.', 'Újra be tud jelentkezni.'),
  passwordStops: t('Their present password stops working.', 'A mostani jelszava érvényét veszti.'),
  savedWithoutPassword: t(
    'The person is saved, but the temporary password has not arrived. Press Save again for it.',
    'A munkatárs el van mentve, de az ideiglenes jelszó nem érkezett meg. Nyomja meg újra a Mentés gombot.',
  ),
  idReserved: t(
    'The service keeps that id for itself. Choose another.',
    'Ezt az azonosítót a szolgáltatás fenntartja magának. Válasszon másikat.',
  ),
};
