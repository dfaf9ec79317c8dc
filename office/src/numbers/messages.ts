import { t } from '../i18n/language';

export const messages = {
  ambiguousAmount: (integer: string, decimal: string) =>
    t(
      `Write ${integer}, or ${decimal} if you mean a decimal.`,
      `Írja így: ${integer}, vagy tizedes törtként így: ${decimal}.`,
    ),
  ambiguousCount: (integer: string) =>
    t(
      `Do you mean ${integer}? Write it in digits alone.`,
      `Erre gondolt: ${integer}? Írja csak számjegyekkel.`,
    ),
  notANumber: t('Write a number, in digits.', 'Számot írjon, számjegyekkel.'),
  notWhole: t(
    'Write a whole number, or a sum like 2*50+3.',
    'Egész számot írjon, vagy összeget, például 2*50+3.',
  ),
  notMoney: t(
    'Write an amount of at most twelve digits and three decimals.',
    'Legfeljebb tizenkét számjegyet és három tizedesjegyet írjon.',
  ),
};
