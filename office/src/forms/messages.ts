import { t } from '../i18n/language';

export const messages = {
  fixErrorsFirst: t('Look at the marked fields first.', 'Előbb nézze meg a megjelölt mezőket.'),
  nothingChanged: t('Nothing was changed.', 'Semmi sem változott.'),
  tooMany: t('Unusually many. Is it a barcode?', 'Szokatlanul sok. Nem vonalkód?'),
  copy: t('Copy', 'Másolás'),
  copied: t('Copied.', 'Kimásolva.'),
};
