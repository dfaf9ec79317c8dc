import { number, plural } from '../i18n/format';
import { both } from '../i18n/language';

export const words = {
  confirm: both('Yes, book it', 'Igen, könyvelem'),
  booked: both('Booked.', 'Lekönyvelve.'),
  earlier: both('Your earlier attempt had gone through.', 'A korábbi próbálkozása sikerült.'),
  unknown: both(
    'It is not known yet whether this was booked. The page is looking it up, and pressing again cannot book it twice.',
    'Még nem tudni, hogy lekönyvelődött-e. Az oldal utánanéz, és ha újra megnyomja a gombot, akkor sem könyvel kétszer.',
  ),
  notBooked: both(
    'It was not booked. Press the button again when you are ready.',
    'Nem lett lekönyvelve. Ha kész, nyomja meg újra a gombot.',
  ),
  optional: both('Optional.', 'Nem kötelező.'),
  sayWhy: both('If that is right, say why.', 'Ha ez így helyes, írja le, miért.'),
  checkFirst: both('Check this first', 'Ezt előbb ellenőrizze'),
  moved: both('Cash has moved here since you began:', 'Amióta elkezdte, itt pénzmozgás történt:'),
  soldSince: both(
    (count: number) =>
      `The lane has served ${plural(count, 'customer')}. Count the pieces that changed again.`,
    (count) =>
      `A kassza ${number(count)} vásárlót szolgált ki. Számolja újra az érintett címleteket.`,
  ),
  checked: both('I have checked my figures again', 'Újra ellenőriztem a számokat'),
  tooMany: both(
    (piece: string, count: number) => `${piece}: ${number(count)} pieces are unusually many.`,
    (piece, count) => `${piece}: ${number(count)} darab szokatlanul sok.`,
  ),
  overCapacity: both(
    (piece: string, count: number, most: number) =>
      `${piece}: that makes ${number(count)} in a tube that holds ${number(most)}.`,
    (piece, count, most) =>
      `${piece}: így ${number(count)} darab lenne a tárban, pedig csak ${number(most)} fér bele.`,
  ),
  blank: both(
    (piece: string, count: number) =>
      `${piece}: left blank, though the books have ${number(count)}.`,
    (piece, count) =>
      `${piece}: üresen maradt, pedig a könyvek szerint ${number(count)} darab van.`,
  ),
  surplus: both(
    (piece: string, amount: string) => `${piece}: a large surplus, of ${amount}.`,
    (piece, amount) => `${piece}: nagy többlet, ${amount}.`,
  ),
  shortfall: both(
    (piece: string, amount: string) => `${piece}: a large shortfall, of ${amount}.`,
    (piece, amount) => `${piece}: nagy hiány, ${amount}.`,
  ),
  inAll: both('In all', 'Összesen'),
  safeLacks: both(
    (pieces: string) => `The safe lacks ${pieces}.`,
    (pieces) => `Ehhez nincs elég a széfben. Még kellene: ${pieces}.`,
  ),
  enterSomething: both('Enter at least one count.', 'Adjon meg legalább egy darabszámot.'),
};
