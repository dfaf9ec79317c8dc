import { t } from '../i18n/language';

export const messages = {
  lastRefills: t('Last refills and takings', 'Legutóbbi feltöltések és kivétek'),
  lastBags: t('Last deliveries and deposits', 'Legutóbbi ellátmányok és befizetések'),
  showMore: t('Show more', 'Továbbiak'),
  undo: t('Undo', 'Sztornó'),
  undoEntry: (sequence: number) => t(`Undo No. ${sequence}`, `Sztornó: ${sequence}. tétel`),
  wasItWrong: t('Was it wrong?', 'Téves volt?'),
  undoTitle: t('Put a wrong booking right', 'Téves könyvelés javítása'),
  undoHint: t(
    'Undo it only if it never happened that way, and then book what really happened. No cash has to move.',
    'Csak akkor sztornózza, ha a pénzmozgás nem így történt, majd könyvelje le a valódit. A pénzhez nem kell hozzányúlnia.',
  ),
  loadUndone: t('Load to undo', 'Sztornózandó betöltés'),
  takingsUndone: t('Takings to undo', 'Sztornózandó kivét'),
  wasCountWrong: t(
    'These takings followed a count that differed from the books. If that count was wrong, undoing them is not enough.',
    'Ez a kivét olyan megszámolás után történt, amely eltért a nyilvántartástól. Ha a megszámolás téves volt, a sztornó önmagában nem elég.',
  ),
  cancels: (found: string) =>
    t(
      `This cancels what the last count found (${found}). The two together leave nothing missing.`,
      `Ez kiegyenlíti az előző megszámolás eltérését (${found}). A kettő együtt nem jelent hiányt.`,
    ),
  bookRightOne: t('Book what really happened', 'A valódi feltöltés könyvelése'),
  toEntries: t('To the entries', 'A tételekhez'),
  nothingToUndo: t(
    'This has been undone already, or is too old. If the books are wrong, count.',
    'Ezt már sztornózták, vagy túl régi. Ha a nyilvántartás hibás, számolja meg a pénzt.',
  ),
  counted: t(
    'This cannot be undone, because the cash has been counted since. Do not book it again. Count each lane that it touched, and the safe if there is one, and give the reason in the note.',
    'Ez nem sztornózható, mert a pénzt azóta megszámolták. Ne könyvelje újra. Számolja meg az érintett kasszákat és a széfet, ha van, és az okot írja a megjegyzésbe.',
  ),
  piecesGone: t(
    'This cannot be undone, because some of its pieces have moved on since. Book only the difference: take out what was booked but never put in, and load what was booked but never taken out.',
    'Ez nem sztornózható, mert a pénz egy része azóta továbbkerült. Csak a különbséget könyvelje: kivétként azt, ami valójában nem került be, betöltésként pedig azt, ami nem került ki.',
  ),
  otherSafe: t(
    'This cannot be undone, because the lane has left that store. Count the lane and that store’s safe.',
    'Ez nem sztornózható, mert a kassza már másik üzlethez tartozik. Számolja meg a kasszát és a korábbi üzlet széfjét.',
  ),
  count: t('Count now', 'Megszámolás most'),
  bookDifference: t('Book the difference', 'A különbség könyvelése'),
  undoBeforeCount: t(
    'The last count differed from the books, and takings were booked after it. If that count was wrong, undo the takings first. After a new count they cannot be undone.',
    'A legutóbbi megszámolás eltért a nyilvántartástól, és utána kivétet könyveltek. Ha az a megszámolás téves volt, előbb sztornózza a kivétet. Új megszámolás után ez már nem lehetséges.',
  ),
  stepUndoTakings: t('1. Undo the takings', '1. A kivét sztornója'),
  repairHint: t(
    'These takings came from the wrong count, so they are wrong too. Undo them, and then count again.',
    'Ez a kivét a téves megszámoláson alapul, ezért szintén téves. Sztornózza, majd számoljon újra.',
  ),
  noTakings: t(
    'There are no takings of the last count to undo, so a new count puts it right.',
    'A legutóbbi megszámoláshoz nem tartozik sztornózandó kivét, ezért egy új megszámolás helyrehozza.',
  ),
  stepCountAgain: t('2. Count again', '2. Újraszámolás'),
  countAgainHint: t(
    'The books now have the takings in the lane again. Count the cash that you really took out as part of the cashbox, and book it as takings again. You need not carry it back to the lane.',
    'A nyilvántartás szerint a kivét újra a kasszában van. A ténylegesen kivett pénzt számolja a kazettához, és könyvelje újra kivétként. A pénzt nem kell visszavinnie a kasszához.',
  ),
  countAndClose: t('Count and close again', 'Újraszámolás és zárás'),
};
