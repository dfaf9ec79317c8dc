import { formatNumber, plural } from '../i18n/format';
import { t } from '../i18n/language';

export const messages = {
  delivery: t('Delivery from the bank', 'Ellátmány a bankból'),
  deposit: t('Deposit at the bank', 'Befizetés a bankba'),
  bookDelivery: t('Book the delivery', 'Ellátmány könyvelése'),
  bookDeposit: t('Book the deposit', 'Befizetés könyvelése'),
  arrived: t('Arrived', 'Érkezett'),
  alsoArrived: (code: string) => t(`${code} arrived too`, `Valuta is érkezett (${code})`),
  inSafe: t('In the safe', 'A széfben'),
  inBag: t('In the bag', 'A zsákban'),
  forFirstFloats: t(
    'Filled in is what the empty lanes need for a first float. Correct it to what has really arrived.',
    'Annyi van beírva, amennyi az üres kasszák első váltópénzéhez kell. Javítsa arra, ami valóban érkezett.',
  ),
  toSafe: t('To the safe', 'A széfhez'),
  changeOrder: t('Change order', 'Váltópénzrendelés'),
  tooLittleHistory: t(
    'After seven days of refills, this says what to order from the bank.',
    'Hét nap feltöltései után itt látja, mit rendeljen a bankból.',
  ),
  lasts: (days: number) =>
    days === 0
      ? t('The safe may lack some pieces today.', 'A széfből már ma elfogyhat néhány címlet.')
      : t(
          `The safe’s change will last ${plural(days, 'day')}.`,
          `A széf váltópénze ${days} napra elég.`,
        ),
  lastsAtLeast: (days: number) =>
    t(
      `The safe’s change will last ${plural(days, 'day')} or more.`,
      `A széf váltópénze legalább ${days} napra elég.`,
    ),
  orderFor: t('Order for', 'A rendelés időtartama'),
  days: (days: number) => t(plural(days, 'day'), `${days} nap`),
  orderHint: (days: number) =>
    t(
      `Count the days from today until the delivery after this one. The figures come from the last ${days} days.`,
      `A napokat mától a most rendelt utáni szállításig számolja. A számok az utolsó ${days} napon alapulnak.`,
    ),
  printOrder: t('Print the order', 'Rendelés nyomtatása'),
  toOrder: t('To order', 'Rendelendő'),
  toDeposit: t('Can go to the bank', 'Befizethető a bankba'),
  nothing: t('nothing', 'semmi'),
  rolls: t('Rolls × pieces', 'Rolni × darab'),
  fillFromOrder: (days: number) =>
    t(
      `Fill in today’s change order for ${plural(days, 'day')}`,
      `Kitöltés a mai, ${days} napra szóló váltópénzrendelésből`,
    ),
  fillFromPrinted: (date: string, days: number) =>
    t(
      `Fill in the order for ${plural(days, 'day')} that was printed on ${date}`,
      `Kitöltés a kinyomtatott, ${days} napra szóló rendelésből (${date})`,
    ),
  forDays: (days: number) => t(`for ${plural(days, 'day')}`, `${days} napra`),
  bagHint: t(
    'Without a bag, write where the cash comes from or goes.',
    'Ha nincs zsák, írja be, honnan jön vagy hová megy a pénz.',
  ),
  bagIsUsed: (bag: string, when: string) =>
    t(
      `“${bag}” has been booked already (${when}).`,
      `Ezt a számot már lekönyvelték: „${bag}” (${when}).`,
    ),
  nextBag: t('Book the next bag', 'Következő zsák könyvelése'),
  loose: (count: number) => t(`${formatNumber(count)} loose`, `${formatNumber(count)} darab`),
  enterPacks: t(
    'Loose pieces have no roll size. A manager of all stores can enter the sizes under More, Stores.',
    'A darabra számolt címletekhez nincs megadva a rolni vagy a köteg mérete. A minden üzletért felelős vezető az Egyebek, Üzletek alatt adhatja meg.',
  ),
};
