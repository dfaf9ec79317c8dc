import { common } from './common';
import { money } from './format';
import { both } from './language';

// By their detail, since with ERROR_FORMAT=message a refusal has no code.
const KNOWN: [detail: RegExp, words: string | ((...figures: string[]) => string)][] = [
  [
    /^The safe ".*" holds (\d+) of denomination ([\d.]+) (\w+), not (\d+)/,
    both(
      (there: string, value: string, currency: string, asked: string) =>
        `By the books the safe holds ${there} × ${money(Number(value), currency)}, not ${asked}.`,
      (there, value, currency, asked) =>
        `A könyvek szerint a széfben ${there} × ${money(Number(value), currency)} van, nem ${asked}.`,
    ),
  ],
  [
    /^The \w+ holds (\d+) of denomination ([\d.]+) (\w+), not (\d+)/,
    both(
      (there: string, value: string, currency: string, asked: string) =>
        `By the books there are ${there} × ${money(Number(value), currency)}, not ${asked}.`,
      (there, value, currency, asked) =>
        `A könyvek szerint ${there} × ${money(Number(value), currency)} van bent, nem ${asked}.`,
    ),
  ],
  [
    /pieces of denomination .* above the limit|above the limit of/,
    both(
      'That is more than the service takes at once.',
      'Ez több, mint amennyit a szolgáltatás egyszerre elfogad.',
    ),
  ],
  [
    /^The machine's newest entry/,
    both('Cash has moved in the meantime.', 'Időközben pénzmozgás történt.'),
  ],
  [
    /cannot be reversed: .*counted since/,
    both(
      'This cash has been counted since. Count it again instead.',
      'Ezt a pénzt azóta megszámolták. Sztornó helyett számolja meg újra.',
    ),
  ],
  [
    /cannot be reversed: .*already/,
    both('This entry has been undone already.', 'Ezt a tételt már sztornózták.'),
  ],
  [
    /cannot be reversed/,
    both('This entry cannot be undone here.', 'Ez a tétel itt nem sztornózható.'),
  ],
  [/has no open difference/, both('That has been settled already.', 'Ezt már rendezték.')],
  [/^The pieces are worth/, both('That is more than is owed.', 'Ez több, mint a tartozás.')],
  [
    /^Closing \d+ is approved already/,
    both('This closing has been approved already.', 'Ezt a zárást már jóváhagyták.'),
  ],
  [
    /^Someone else must approve/,
    both(
      'Another manager must approve this: it has your own closing, count or reversal.',
      'Ezt másik vezetőnek kell jóváhagynia, mert az Ön zárása, számolása vagy sztornója szerepel benne.',
    ),
  ],
  [
    /^day .* (future|before)/,
    both(
      'The day cannot lie in the future, or before the last closing.',
      'A nap nem lehet a jövőben, és nem lehet az előző zárásnál korábbi.',
    ),
  ],
  [
    /cannot be retired: it still holds/,
    both('Take all its cash out first.', 'Előbb vegye ki belőle az összes pénzt.'),
  ],
  [
    /cannot be retired: it has open/,
    both('Settle what it owes first.', 'Előbb rendezze a tartozásait.'),
  ],
  [/cannot be retired|before it leaves its store/, both('Close it first.', 'Előbb zárja le.')],
  [
    /^The id or the password is wrong/,
    both('The id or the password is wrong.', 'Hibás azonosító vagy jelszó.'),
  ],
  [
    /^Too many attempts .* (\d+) seconds/,
    both(
      (seconds: string) => `Too many attempts have failed. Try again in ${seconds} seconds.`,
      (seconds) => `Túl sok sikertelen próbálkozás. Próbálja újra ${seconds} másodperc múlva.`,
    ),
  ],
  [
    /^newPassword must have/,
    both('A password has 12 to 128 characters.', 'A jelszó legalább 12, legfeljebb 128 karakter.'),
  ],
  [
    /^newPassword/,
    both(
      'That password is too easy to guess. Try a few unrelated words.',
      'Ez a jelszó túl könnyen kitalálható. Próbáljon néhány össze nem függő szót.',
    ),
  ],
  [
    /only while OPERATOR_KEY/,
    both(
      'This works only once the operator has set OPERATOR_KEY.',
      'Ez csak akkor működik, ha az üzemeltető beállította a kulcsát (OPERATOR_KEY).',
    ),
  ],
  [
    /^Without OPERATOR_KEY/,
    both(
      'The cash office cannot work under this address until the operator lists it in CORS_ORIGINS.',
      'A pénztáriroda ezen a címen csak akkor működik, ha az üzemeltető engedélyezi (CORS_ORIGINS).',
    ),
  ],
  [
    /^Nobody changes their own/,
    both(
      'Nobody changes their own role or stores.',
      'A saját szerepkörét és üzleteit senki sem módosíthatja.',
    ),
  ],
  [
    /^maxChangePieces/,
    both(
      'The most pieces in one change must be 1 or more.',
      'A visszajáró legnagyobb darabszáma legalább 1 legyen.',
    ),
  ],
  [
    /^rate must/,
    both(
      'A rate is above 0, with at most six decimals.',
      'Az árfolyam nullánál nagyobb, legfeljebb hat tizedesjeggyel.',
    ),
  ],
  [
    /^(note|name) must be/,
    both(
      'A text has at most 200 characters, on one line.',
      'A szöveg egy sor, legfeljebb 200 karakter.',
    ),
  ],
  [
    /^id must be/,
    both(
      'An id has only unaccented letters, digits, - and _.',
      'Az azonosítóban csak ékezet nélküli betű, számjegy, kötőjel és aláhúzás lehet.',
    ),
  ],
  [
    /^The (given denomination|currency) /,
    both(
      'The lanes no longer take that piece or currency.',
      'Ezt a címletet vagy pénznemet a kasszák már nem fogadják el.',
    ),
  ],
];

const BY_STATUS: Record<number, string> = {
  401: both('Sign in again.', 'Jelentkezzen be újra.'),
  403: common.notForYou,
  404: both('There is no such thing here.', 'Ilyen itt nem található.'),
  429: both('The service is too busy just now.', 'A szolgáltatás most túlterhelt.'),
};

const OTHER = both(
  (detail: string) => `The service refused that: ${detail}`,
  (detail) => `A szolgáltatás elutasította a kérést: ${detail}`,
);

export function refusalInWords(status: number, detail: string): string {
  for (const [pattern, words] of KNOWN) {
    const found = pattern.exec(detail);
    if (found) return typeof words === 'string' ? words : words(...found.slice(1));
  }
  return BY_STATUS[status] ?? OTHER(detail);
}
