import { both } from '../i18n/language';

export const words = {
  whichReading: both(
    (whole: string, decimal: string) => `Write ${whole}, or ${decimal} if you mean a decimal.`,
    (whole, decimal) => `Írja így: ${whole}, vagy tizedes törtként így: ${decimal}.`,
  ),
  doYouMean: both(
    (whole: string) => `Do you mean ${whole}? Write it in digits alone.`,
    (whole) => `Erre gondolt: ${whole}? Írja csak számjegyekkel.`,
  ),
  inDigits: both('Write a number, in digits.', 'Számot írjon, számjegyekkel.'),
  whole: both(
    'Write a whole number, or a sum like 2*50+3.',
    'Egész számot írjon, vagy összeget, például 2*50+3.',
  ),
};
