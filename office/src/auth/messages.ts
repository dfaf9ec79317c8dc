import { both } from '../i18n/language';

export const words = {
  signIn: both('Sign in', 'Bejelentkezés'),
  signOut: both('Sign out', 'Kijelentkezés'),
  lock: both('Lock', 'Zárolás'),
  id: both('Id', 'Azonosító'),
  password: both('Password', 'Jelszó'),
  newPassword: both('New password', 'Új jelszó'),
  newPasswordHint: both(
    'At least 12 characters. A few unrelated words do well.',
    'Legalább 12 karakter. Néhány össze nem függő szó jó választás.',
  ),
  again: both('The new password again', 'Az új jelszó még egyszer'),
  differ: both('The two differ.', 'A kettő nem egyezik.'),
  temporary: both(
    'That password is temporary. Choose your own.',
    'Ez ideiglenes jelszó. Válasszon sajátot.',
  ),
  choose: both('Choose this password', 'Jelszó beállítása'),
  changePassword: both('Change your password', 'Jelszó módosítása'),
  changed: both('Your password is changed.', 'A jelszava megváltozott.'),
  operatorKey: both('Operator key', 'Üzemeltetői kulcs'),
  keyHint: both(
    'Only for the operator. It is kept for this tab, until you lock or close it.',
    'Csak az üzemeltetőnek. Ez a lap őrzi, amíg ki nem lép, vagy be nem zárja a lapot.',
  ),
  unlock: both('Unlock', 'Feloldás'),
  notTheKey: both('That is not the operator key.', 'Ez nem az üzemeltetői kulcs.'),
};
