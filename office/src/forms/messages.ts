import { both } from '../i18n/language';

export const words = {
  lookFirst: both('Look at the marked fields first.', 'Előbb nézze meg a megjelölt mezőket.'),
  nothingChanged: both('Nothing was changed.', 'Semmi sem változott.'),
  tooMany: both('Unusually many. Is it a barcode?', 'Szokatlanul sok. Nem vonalkód?'),
};
