import { number, plural } from '../i18n/format';
import { both } from '../i18n/language';

export const words = {
  list: both('Refill list', 'Feltöltési lista'),
  planFor: both('Plan for', 'Terv ennyire:'),
  freshPlan: both('Fill in the newest plan', 'A legújabb terv beírása'),
  book: both('Book the refill', 'Feltöltés könyvelése'),
  printList: both('Print the list', 'Lista nyomtatása'),
  allLanes: both('All lanes', 'Minden kassza'),
  fromPlan: both(
    'Filled in from the plan. Correct it to what you really load and take out; the cashbox is emptied first.',
    'A terv alapján kitöltve. Javítsa arra, amit valóban betölt és kivesz; először a kazetta ürül.',
  ),
  firstFloat: both(
    'This lane has too few sales for a plan, so a first float is suggested. Correct it to what you really load.',
    'A tervhez még kevés az eladás, ezért ez egy javasolt első váltópénz. Javítsa arra, amit valóban betölt.',
  ),
  noPlan: both(
    'This lane has too few sales for a plan. Enter what you load and take out.',
    'A tervhez még kevés az eladás. Írja be, mit tölt be és mit vesz ki.',
  ),
  tooSmall: both(
    (lasts: number) =>
      `The recycler is too small for that many. Expect it to last ${plural(lasts, 'sale')}.`,
    (lasts) => `Ennyire kicsi a kiadótár. Várhatóan ${number(lasts)} eladásra lesz elég.`,
  ),
  onlyWhatSafeHas: both(
    'Load only what the safe has',
    'Csak annyit töltök be, amennyi a széfben van',
  ),
  delivery: both('Delivery from the bank', 'Beérkezés a bankból'),
  deposit: both('Deposit at the bank', 'Befizetés a bankba'),
  bookDelivery: both('Book the delivery', 'Beérkezés könyvelése'),
  bookDeposit: both('Book the deposit', 'Befizetés könyvelése'),
  arrived: both('Arrived', 'Érkezett'),
  inBag: both('In the bag', 'A zsákban'),
  inSafe: both('In the safe', 'A széfben'),
  bag: both('The bag’s number', 'A zsák száma'),
  currency: both('Currency', 'Pénznem'),
  forFirstFloats: both(
    'Filled in is what the empty lanes need for a first float. Correct it to what has really arrived.',
    'Annyi van beírva, amennyi az üres kasszák első váltópénzéhez kell. Javítsa arra, ami valóban érkezett.',
  ),
  toSafe: both('To the safe', 'A széfhez'),
};
