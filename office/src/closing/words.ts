import { both } from '../words/language';

export const words = {
  countTitle: both('Count one place', 'Egy hely megszámolása'),
  whatToCount: both('What you count', 'Amit számol'),
  stopLane: both(
    'Take no payments at this lane until it is booked. The books’ figures come after yours.',
    'A könyvelésig ne fizessenek ennél a kasszánál. A könyv szerinti adatokat a számolás után látja.',
  ),
  stopSafe: both(
    'Move nothing in or out until it is booked. The books’ figures come after yours.',
    'A könyvelésig ne tegyen be és ne vegyen ki semmit. A könyv szerinti adatokat a számolás után látja.',
  ),
  leaveBlank: both(
    'A place that you leave blank is not counted. For an empty one, write a 0.',
    'Amit üresen hagy, az nincs megszámolva. Ha valami üres, írjon bele egy nullát.',
  ),
  bookCount: both('Book the count', 'Számolás könyvelése'),
  stepCount: both('1. Count', '1. Számolás'),
  stepTakeOut: both('2. Take out, and load tomorrow’s float', '2. Levétel és a holnapi váltópénz'),
  stepCompare: both('2. Compare', '2. Egyeztetés'),
  compare: both('Compare with the books', 'Egyeztetés a könyvekkel'),
  foundOther: both(
    (code: string) => `I found ${code} too`,
    (code) => `Találtam ilyet is: ${code}`,
  ),
  backToCount: both('Back to the count', 'Vissza a számoláshoz'),
  matches: both('matches the books', 'egyezik a könyvekkel'),
  surplus: both('Surplus', 'Többlet'),
  shortfall: both('Shortfall', 'Hiány'),
  proposedByPlan: both(
    'Filled in is the way to tomorrow’s float, by the plan. Correct it to what you really do.',
    'A terv szerinti holnapi váltópénzhez van kitöltve. Javítsa arra, amit valóban kivesz és betölt.',
  ),
  proposedCashbox: both(
    'Filled in is what lies in the cashbox. Correct it to what you really do.',
    'A kazetta tartalmával van kitöltve. Javítsa arra, amit valóban kivesz és betölt.',
  ),
  inLane: both('In the lane', 'A kasszában'),
  closeDay: both('Close the day', 'Nap lezárása'),
  takings: both('Taken out', 'Záróösszeg levétel'),
  float: both('Float put in', 'Váltópénz bevitel'),
  left: both('Left inside', 'Bent marad'),
  closedAlready: both(
    (count: number, when: string) =>
      `Closing ${count} (${when}) covers everything here. There is nothing new to close.`,
    (count, when) =>
      `A legutóbbi zárás (${count}. zárás, ${when}) mindent tartalmaz. Azóta nem történt semmi.`,
  ),
  lanesFirst: both(
    (names: string) => `Close the lanes first, since their takings come here: ${names}.`,
    (names) => `Előbb a kasszákat zárja le, mert a levett pénz ide kerül: ${names}.`,
  ),
  toSheet: both('Show the sheet', 'Pénztárjelentés megnyitása'),
};
