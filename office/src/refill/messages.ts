import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  list: t('Refill list', 'Feltöltési lista'),
  planFor: t('Plan for', 'Terv ennyire:'),
  freshPlan: t('Fill in the newest plan', 'A legújabb terv beírása'),
  book: t('Book the refill', 'Feltöltés könyvelése'),
  printList: t('Print the list', 'Lista nyomtatása'),
  allLanes: t('All lanes', 'Minden kassza'),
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
  tooSmall: t(
    (lasts: number) =>
      `The recycler is too small for that many. Expect it to last ${plural(lasts, 'sale')}.`,
    (lasts) => `Ennyire kicsi a kiadótár. Várhatóan ${formatNumber(lasts)} eladásra lesz elég.`,
  ),
  onlyWhatSafeHas: t('Load only what the safe has', 'Csak annyit töltök be, amennyi a széfben van'),
  delivery: t('Delivery from the bank', 'Beérkezés a bankból'),
  deposit: t('Deposit at the bank', 'Befizetés a bankba'),
  bookDelivery: t('Book the delivery', 'Beérkezés könyvelése'),
  bookDeposit: t('Book the deposit', 'Befizetés könyvelése'),
  arrived: t('Arrived', 'Érkezett'),
  inBag: t('In the bag', 'A zsákban'),
  inSafe: t('In the safe', 'A széfben'),
  bag: t('The bag’s number', 'A zsák száma'),
  currency: t('Currency', 'Pénznem'),
  forFirstFloats: t(
    'Filled in is what the empty lanes need for a first float. Correct it to what has really arrived.',
    'Annyi van beírva, amennyi az üres kasszák első váltópénzéhez kell. Javítsa arra, ami valóban érkezett.',
  ),
  toSafe: t('To the safe', 'A széfhez'),
};
