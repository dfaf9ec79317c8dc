import type { Problem, ProblemValues } from '../api/types';
import { common } from './common';
import { formatMoney, formatNumber } from './format';
import { t } from './language';

type Message = string | ((values: ProblemValues) => string);

const TOO_LARGE = t(
  'That is more than the service takes at once.',
  'Ez több, mint amennyit a szolgáltatás egyszerre elfogad.',
);
const NOT_ACCEPTED = t(
  'The lanes no longer take that piece or currency.',
  'Ezt a címletet vagy pénznemet a kasszák már nem fogadják el.',
);
const INVALID_DAY = t(
  'The day cannot lie in the future, or before the last closing.',
  'A nap nem lehet a jövőben, és nem lehet az előző zárásnál korábbi.',
);

const BY_REASON: Record<string, Message> = {
  SAFE_LACKS_PIECES: ({ held, denomination, currency, asked }: ProblemValues) =>
    t(
      `By the books the safe holds ${held} × ${formatMoney(denomination!, currency!)}, not ${asked}. If the pieces are really there, first put right the takings or the delivery that was booked wrong, or count the safe.`,
      `A nyilvántartás szerint a széfben ${held} × ${formatMoney(denomination!, currency!)} van, nem ${asked}. Ha a pénz valóban megvan, előbb javítsa a tévesen könyvelt kivétet vagy ellátmányt, vagy számolja meg a széfet.`,
    ),
  COUNTED_SINCE: t(
    'This cash has been counted since. Count it again instead.',
    'Ezt a pénzt azóta megszámolták. Sztornó helyett számolja meg újra.',
  ),
  ALREADY_REVERSED: t('This entry has been undone already.', 'Ezt a tételt már sztornózták.'),
  NO_OPEN_DIFFERENCE: t('That has been settled already.', 'Ezt már rendezték.'),
  MORE_THAN_OWED: t('That is more than is owed.', 'Ez több, mint a tartozás.'),
  ALREADY_APPROVED: t('This closing has been approved already.', 'Ezt a zárást már jóváhagyták.'),
  OWN_CLOSING: common.notYourOwn,
  DAY_IN_FUTURE: INVALID_DAY,
  DAY_BEFORE_LAST_CLOSING: INVALID_DAY,
  HOLDS_CASH: t('Take all its cash out first.', 'Előbb vegye ki belőle az összes pénzt.'),
  HAS_OPEN_DIFFERENCES: t('Settle what it owes first.', 'Előbb rendezze a tartozásait.'),
  NOT_CLOSED: t('Close it first.', 'Előbb zárja le.'),
  WRONG_PASSWORD: t('The id or the password is wrong.', 'Hibás azonosító vagy jelszó.'),
  PASSWORD_LENGTH: t(
    'A password has 12 to 128 characters.',
    'A jelszó legalább 12, legfeljebb 128 karakter.',
  ),
  PASSWORD_UNCHANGED: t(
    'The new password must differ from the present one.',
    'Az új jelszó nem egyezhet meg a mostanival.',
  ),
  PASSWORD_GUESSABLE: t(
    'That password is too easy to guess. Try a few unrelated words.',
    'Ez a jelszó túl könnyen kitalálható. Próbáljon néhány össze nem függő szót.',
  ),
  NO_OPERATOR_KEY: t(
    'This works only once the operator has set OPERATOR_KEY.',
    'Ez csak akkor működik, ha az üzemeltető beállította a kulcsát (OPERATOR_KEY).',
  ),
  ORIGIN_NOT_LISTED: t(
    'The cash office cannot work under this address until the operator lists it in CORS_ORIGINS.',
    'A főpénztár ezen a címen csak akkor működik, ha az üzemeltető engedélyezi (CORS_ORIGINS).',
  ),
  OWN_RIGHTS: t(
    'Nobody changes their own role or stores.',
    'A saját szerepkörét és üzleteit senki sem módosíthatja.',
  ),
  RATE_CHANGE_TOO_LARGE: ({ maxChange }: ProblemValues) =>
    t(
      `A rate may change by at most ${formatNumber(maxChange!)}% at once. Check the figure.`,
      `Az árfolyam egyszerre legfeljebb ${formatNumber(maxChange!)} százalékkal változhat. Ellenőrizze a számot.`,
    ),
  INVALID_TEXT: t(
    'A text has at most 200 characters, on one line.',
    'A szöveg egy sor, legfeljebb 200 karakter.',
  ),
};

const BY_INVALID_FIELD: Record<string, Message> = {
  maxChangePieces: t(
    'The most pieces in one change must be 1 or more.',
    'A visszajáró legnagyobb darabszáma legalább 1 legyen.',
  ),
  rate: t(
    'A rate is above 0, with at most six decimals.',
    'Az árfolyam nullánál nagyobb, legfeljebb hat tizedesjeggyel.',
  ),
  id: t(
    'An id has up to 64 unaccented letters, digits and the signs . _ - @.',
    'Az azonosító legfeljebb 64 ékezet nélküli betű, számjegy, pont, aláhúzás, kötőjel vagy kukac.',
  ),
};

const BY_CODE: Partial<Record<NonNullable<Problem['code']>, Message>> = {
  INSUFFICIENT_STOCK: ({ held, denomination, currency, asked }: ProblemValues) =>
    t(
      `By the books there are ${held} × ${formatMoney(denomination!, currency!)}, not ${asked}.`,
      `A nyilvántartás szerint ${held} × ${formatMoney(denomination!, currency!)} van bent, nem ${asked}.`,
    ),
  LIMIT_EXCEEDED: TOO_LARGE,
  BODY_TOO_LARGE: TOO_LARGE,
  CASH_MOVED: t('Cash has moved in the meantime.', 'Időközben pénzmozgás történt.'),
  NOT_REVERSIBLE: t('This entry cannot be undone here.', 'Ez a tétel itt nem sztornózható.'),
  TOO_MANY_ATTEMPTS: ({ seconds }: ProblemValues) =>
    t(
      `Too many attempts have failed. Try again in ${seconds} seconds.`,
      `Túl sok sikertelen próbálkozás. Próbálja újra ${seconds} másodperc múlva.`,
    ),
  DENOMINATION_NOT_ACCEPTED: NOT_ACCEPTED,
  CURRENCY_NOT_ACCEPTED: NOT_ACCEPTED,
};

const BY_STATUS: Record<number, string> = {
  401: t('Sign in again.', 'Jelentkezzen be újra.'),
  403: t('Your role does not allow this.', 'Ehhez nincs jogosultsága.'),
  404: t('There is no such thing here.', 'Ilyen itt nem található.'),
  429: t('The service is too busy just now.', 'A szolgáltatás most túlterhelt.'),
};

/** Picks the most specific message. A message with figures is skipped if the problem has none. */
export function describeProblem({ status, code, reason, values, detail }: Problem): string {
  const candidates = [
    reason === 'INVALID_FIELD' ? BY_INVALID_FIELD[values?.field ?? ''] : BY_REASON[reason ?? ''],
    code && BY_CODE[code],
    BY_STATUS[status],
  ];
  for (const message of candidates) {
    if (typeof message === 'string') return message;
    if (message && values) return message(values);
  }
  return t(
    `The service refused that: ${detail}`,
    `A szolgáltatás elutasította a kérést: ${detail}`,
  );
}
