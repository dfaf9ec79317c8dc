import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  list: t('Refill list', 'Feltöltési lista'),
  planFor: t('Plan for', 'Tervezett eladásszám'),
  book: t('Book the refill', 'Feltöltés könyvelése'),
  fromPlan: t(
    'Filled in from the plan. Correct it to what you really load and take out; the cashbox is emptied first.',
    'A terv alapján kitöltve. Javítsa arra, amit valóban betölt és kivesz; először a kazetta ürül.',
  ),
  firstFloat: t(
    'This lane has too few sales for a plan, so a first float is suggested. Correct it to what you really load.',
    'A tervhez még kevés az eladás, ezért ez egy javasolt első váltópénz. Javítsa arra, amit valóban betölt.',
  ),
  noPlan: t(
    'This lane has too few sales for a plan. Enter what you load and take out.',
    'A tervhez még kevés az eladás. Írja be, mit tölt be és mit vesz ki.',
  ),
  tooSmall: (lasts: number) =>
    t(
      `The recycler is too small for that many. Expect it to last ${plural(lasts, 'sale')}.`,
      `Ennyi eladáshoz kicsi a kiadótár. Várhatóan ${formatNumber(lasts)} eladásra lesz elég.`,
    ),
  onlyWhatSafeHas: t('Load only what the safe has', 'Csak annyit töltök be, amennyi a széfben van'),
  cameIn: (pieces: string) =>
    t(
      `Since this list was made, ${pieces} have come into the cashbox. They are not under Take out.`,
      `A lista elkészülte óta ez került a kazettába: ${pieces}. A kivétben ez még nem szerepel.`,
    ),
  takeThoseToo: t('Take them out too', 'Ezt is kiveszem'),
  madeAt: (when: string) => t(`This list was made on ${when}.`, `A lista készült: ${when}.`),
  staysAsItIs: t(
    'The lane has been used since. The figures stay as they are, until you ask for a new suggestion.',
    'A kasszát azóta használták. A számok nem változnak, amíg nem kér új javaslatot.',
  ),
  another: t('Begin another refill', 'Újabb feltöltés'),
};
