import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  confirm: t('Yes, book it', 'Igen, könyvelem'),
  booked: t('Booked.', 'Lekönyvelve.'),
  earlier: t('Your earlier attempt had gone through.', 'A korábbi próbálkozása sikerült.'),
  unknown: t(
    'It is not known yet whether this was booked. The page is looking it up, and pressing again cannot book it twice.',
    'Még nem tudni, hogy lekönyvelődött-e. Az oldal utánanéz, és ha újra megnyomja a gombot, akkor sem könyvel kétszer.',
  ),
  'not booked': t(
    'It was not booked. Press the button again when you are ready.',
    'A könyvelés nem történt meg. Ha kész, nyomja meg újra a gombot.',
  ),
  optional: t('Optional.', 'Nem kötelező.'),
  sayWhy: t('If that is right, say why.', 'Ha ez így helyes, írja le, miért.'),
  checkFirst: t('Check this first', 'Ezt előbb ellenőrizze'),
  cashMoved: t('Cash has moved here since you began:', 'Amióta elkezdte, itt pénzmozgás történt:'),
  soldSince: (count: number) =>
    t(
      `The lane has served ${plural(count, 'customer')}. Count the pieces that changed again.`,
      `A kassza ${formatNumber(count)} vásárlót szolgált ki. Számolja újra az érintett címleteket.`,
    ),
  checked: t('I have checked my figures again', 'Újra ellenőriztem a számokat'),
  tooMany: (piece: string, count: number) =>
    t(
      `${piece}: ${formatNumber(count)} pieces are unusually many.`,
      `${piece}: ${formatNumber(count)} darab szokatlanul sok.`,
    ),
  overCapacity: (piece: string, count: number, limit: number) =>
    t(
      `${piece}: that makes ${formatNumber(count)} in a tube that holds ${formatNumber(limit)}.`,
      `${piece}: így ${formatNumber(count)} darab lenne a tárban, pedig csak ${formatNumber(limit)} fér bele.`,
    ),
  blank: (piece: string, count: number) =>
    t(
      `${piece}: left blank, though the books have ${formatNumber(count)}.`,
      `${piece}: üresen maradt, pedig a nyilvántartás szerint ${formatNumber(count)} darab van.`,
    ),
  surplus: (piece: string, amount: string) =>
    t(`${piece}: a large surplus, of ${amount}.`, `${piece}: nagy többlet, ${amount}.`),
  shortfall: (piece: string, amount: string) =>
    t(`${piece}: a large shortfall, of ${amount}.`, `${piece}: nagy hiány, ${amount}.`),
  safeShortage: (pieces: string) =>
    t(`The safe lacks ${pieces}.`, `Ehhez nincs elég a széfben. Még kellene: ${pieces}.`),
  behind: t(
    'This lane may have sales that are not in the books yet.',
    'Ennek a kasszának lehetnek még le nem könyvelt eladásai.',
  ),
  countFirst: t(
    'Before you take anything out, count both the recycler and the cashbox, and book that count at once. Waiting sales show as a surplus until they arrive.',
    'Mielőtt bármit kivesz, számolja meg a kiadótárat és a kazettát is, és azonnal könyvelje le. A várakozó eladások a beérkezésükig többletként látszanak.',
  ),
  countBoth: t('Count both places', 'Mindkét hely megszámolása'),
  notCountedFirst: t(
    'This lane may have sales waiting, and its recycler and cashbox have not both been counted.',
    'A kasszának lehetnek várakozó eladásai, és nincs megszámolva a kiadótár és a kazetta is.',
  ),
  cannotApprove: (names: string) =>
    t(
      `If you book this, you cannot approve the closing that covers it. Who can: ${names}.`,
      `Ha ezt Ön könyveli, az ezt tartalmazó zárást nem hagyhatja jóvá. Jóváhagyhatja: ${names}.`,
    ),
  enterSomething: t('Enter at least one count.', 'Adjon meg legalább egy darabszámot.'),
  bookedAt: (when: string) => t(`Time: ${when}.`, `Időpont: ${when}.`),
  inPart: t(
    'Only this part of your earlier attempt was booked. Book the rest by itself.',
    'A korábbi próbálkozásából csak ez a rész van lekönyvelve. A többit könyvelje külön.',
  ),
  isRight: t('I have checked this, and it is right', 'Ellenőriztem, így helyes'),
};
