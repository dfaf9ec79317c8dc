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
  cancels: (found: string) =>
    t(
      `This cancels what the last count found (${found}). The two together leave nothing missing.`,
      `Ez kiegyenlíti az előző megszámolás eltérését (${found}). A kettő együtt nem jelent hiányt.`,
    ),
  toEntries: t('To the entries', 'A tételekhez'),
  counted: t(
    'This cannot be undone, because the cash has been counted since. Do not book it again. Count each lane that it touched, and the safe if there is one, and give the reason in the note.',
    'Ez nem sztornózható, mert a pénzt azóta megszámolták. Ne könyvelje újra. Számolja meg az érintett kasszákat és a széfet, ha van, és az okot írja a megjegyzésbe.',
  ),
  otherSafe: t(
    'This cannot be undone, because the lane has left that store. Count the lane and that store’s safe.',
    'Ez nem sztornózható, mert a kassza már másik üzlethez tartozik. Számolja meg a kasszát és a korábbi üzlet széfjét.',
  ),
  count: t('Count now', 'Megszámolás most'),
  bookDifference: t('Book the difference', 'A különbség könyvelése'),
  stepCountAgain: t('2. Count again', '2. Újraszámolás'),
  countAndClose: t('Count and close again', 'Újraszámolás és zárás'),
  bookRightOne: t('Book what really happened', 'A valódi pénzmozgás könyvelése'),
  wasCountWrong: t(
    'These takings followed a count that differed from the books. If that count was wrong, repair it instead.',
    'Ez a kivét olyan megszámolás után történt, amely eltért a nyilvántartástól. Ha a megszámolás téves volt, inkább azt javítsa.',
  ),
  undone: t(
    'This has been undone already, or is too old. If the books are wrong, count.',
    'Ezt már sztornózták, vagy túl régi. Ha a nyilvántartás hibás, számolja meg a pénzt.',
  ),
  isCorrected: t('Put right', 'Javítva'),
  corrected: t(
    'The difference has been booked already. If the books are still wrong, count.',
    'A különbséget már lekönyvelték. Ha a nyilvántartás még hibás, számolja meg a pénzt.',
  ),
  booked: { out: t('Booked out', 'Könyvelt kivét'), in: t('Booked in', 'Könyvelt betöltés') },
  really: { out: t('Really out', 'Valódi kivét'), in: t('Really in', 'Valódi betöltés') },
  asBooked: t('Fill in as booked', 'Kitöltés a könyvelés szerint'),
  booksGain: t('To book as put in', 'Betöltésként könyvelendő'),
  booksLose: t('To book as taken out', 'Kivétként könyvelendő'),
  withNextCount: t(
    'To book as taken out with the new count',
    'Az új megszámoláskor könyvelendő kivét',
  ),
  noDifference: t('That is just what the books have.', 'A nyilvántartásban is ez szerepel.'),
  safeLacks: (pieces: string) =>
    t(
      `By the books the safe lacks ${pieces}. If a deposit or a refill was booked with them by mistake, undo that first.`,
      `A nyilvántartás szerint ez nincs meg a széfben: ${pieces}. Ha tévesen befizetésként vagy feltöltésként könyvelték, előbb azt sztornózza.`,
    ),
  countToFinish: t(
    'The sums are right now. Count the lane, so that the books also have each piece in its right place.',
    'Az összegek már helyesek. Számolja meg a kasszát, hogy a nyilvántartásban is minden a helyére kerüljön.',
  ),
  repairBeforeCount: t(
    'The last count differed from the books, and takings were booked after it. If that count was wrong, repair it first. After a new count it is too late.',
    'A legutóbbi megszámolás eltért a nyilvántartástól, és utána kivétet könyveltek. Ha az a megszámolás téves volt, előbb javítsa. Új megszámolás után ez már nem lehetséges.',
  ),
  stepTakings: t('1. Say what you really moved', '1. A valódi pénzmozgás'),
  foundMore: (pieces: string) =>
    t(
      `The count had more than the books: ${pieces}.`,
      `A megszámolásban ennyivel több szerepelt, mint a nyilvántartásban: ${pieces}.`,
    ),
  foundFewer: (pieces: string) =>
    t(
      `The count had fewer than the books: ${pieces}.`,
      `A megszámolásban ennyivel kevesebb szerepelt, mint a nyilvántartásban: ${pieces}.`,
    ),
  repairHint: t(
    'The figures are a guess. Correct them to what you really took out and loaded after that count. No cash has to move now.',
    'A beírt számok csak becslések. Javítsa őket arra, amit a megszámolás után valóban kivett és betöltött. A pénzhez most nem kell hozzányúlnia.',
  ),
  toCount: t('Go on to the count', 'Tovább a megszámoláshoz'),
  nothingToRepair: t(
    'The last count leaves nothing to repair. If the books are wrong all the same, count again.',
    'A legutóbbi megszámolásban nincs mit javítani. Ha a nyilvántartás mégis hibás, számoljon újra.',
  ),
  safeCounted: t(
    'The safe has been counted since, and that has put its books right. Only the lane is left: count what is in it now.',
    'A széfet azóta megszámolták, így annak a nyilvántartása már helyes. Csak a kassza van hátra: számolja meg, ami most benne van.',
  ),
  countAgainHint: t(
    'The takings are right now. Count only what is in the lane now, and close it. That count will find the opposite of the wrong one.',
    'A kivét már helyes. Csak azt számolja meg, ami most a kasszában van, majd zárja le. Ez a megszámolás a téves eltérés ellenkezőjét fogja találni.',
  ),
  piecesGone: t(
    'This cannot be undone as a whole, because some of its pieces have moved on. Correct the figures that were wrong, and the page books the difference.',
    'Ez egészében nem sztornózható, mert a pénz egy része azóta továbbkerült. Javítsa ki a téves számokat, és az oldal a különbséget könyveli.',
  ),
  neverHappened: t(
    'It never happened: undo what is left of it',
    'Meg sem történt: ami megvan belőle, sztornózom',
  ),
  unfinished: t(
    'The repair of a wrong count is not finished. The books are right only once this lane is counted and closed again.',
    'A téves megszámolás javítása még nincs befejezve. A nyilvántartás csak a kassza újraszámolása és zárása után lesz helyes.',
  ),
};
