import { t } from '../i18n/language';

export const messages = {
  signIn: t('Sign in', 'Bejelentkezés'),
  signOut: t('Sign out', 'Kijelentkezés'),
  lock: t('Lock', 'Zárolás'),
  id: t('Id', 'Azonosító'),
  password: t('Password', 'Jelszó'),
  newPassword: t('New password', 'Új jelszó'),
  newPasswordHint: t(
    'At least 12 characters. A few unrelated words do well.',
    'Legalább 12 karakter. Néhány össze nem függő szó jó választás.',
  ),
  repeatPassword: t('The new password again', 'Az új jelszó még egyszer'),
  mismatch: t('The two differ.', 'A kettő nem egyezik.'),
  temporary: t(
    'That password is temporary. Choose your own.',
    'Ez ideiglenes jelszó. Válasszon sajátot.',
  ),
  choose: t('Choose this password', 'Jelszó beállítása'),
  changePassword: t('Change your password', 'Jelszó módosítása'),
  changed: t('Your password is changed.', 'A jelszava megváltozott.'),
  operatorKey: t('Operator key', 'Üzemeltetői kulcs'),
  keyHint: t(
    'Only for the operator. It is kept for this tab, until you lock or close it.',
    'Csak az üzemeltetőnek. Ez a lap őrzi, amíg ki nem lép, vagy be nem zárja a lapot.',
  ),
  unlock: t('Unlock', 'Feloldás'),
  wrongKey: t('That is not the operator key.', 'Ez nem az üzemeltetői kulcs.'),
  idle: t(
    'The page locked itself after 15 minutes without input. What you had typed is kept.',
    'Az oldal 15 perc tétlenség után zárolta magát. A beírt adatai megmaradtak.',
  ),
  ended: t(
    'The service has ended your sign-in: it has expired, or your account or key was changed.',
    'A szolgáltatás kijelentkeztette: a bejelentkezése lejárt, vagy módosították a fiókját vagy a kulcsát.',
  ),
};
