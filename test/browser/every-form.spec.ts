// Every form that books goes through the same mishaps. A new form gets a row in FORMS.
import { eventually } from '../support/api.js';
import { busyLane, openOffice } from '../support/office.js';
import { close, openStore, sellExactly } from '../support/store.js';

const MANUAL_KINDS = ['load', 'withdrawal', 'recount', 'settlement'];
const HUF = (pieces) => ({ HUF: pieces });

/** Leaves out a recount's pieces, which depend on the sales. */
const describeMove = ({ kind, in: cameIn, out }) =>
  kind === 'recount' ? kind : { [kind]: { ...cameIn, ...out } };

const fill =
  (cells) =>
  async ({ field }) => {
    for (const [label, text] of Object.entries(cells)) await field(label).fill(text);
  };

/** `steps` come before the button. `booked` has the entries, and what is not typed was suggested at the start. */
const FORMS = {
  refill: {
    path: '/lanes/a/refill',
    steps: [fill({ 'Load Ft 5': '4' })],
    action: 'Book the refill',
    booked: [{ withdrawal: HUF({ 500: 50 }) }, { load: HUF({ 5: 4, 100: 400 }) }],
  },
  count: {
    path: '/lanes/a/count',
    steps: [
      fill({ 'Recycler Ft 100': '190', 'Recycler Ft 500': '2' }),
      fill({ 'Cashbox Ft 500': '49' }),
    ],
    action: 'Book the count',
    booked: ['recount', 'recount'],
    places: [{ 100: 190, 500: 2 }, { 500: 49 }],
  },
  closing: {
    path: '/lanes/a/close',
    steps: [
      async ({ button, field }) => {
        await button('Compare with the books').click();
        await field('Load Ft 5').waitFor();
      },
      fill({ 'Load Ft 5': '4' }),
    ],
    action: 'Close the day',
    // The lane has served one more customer before the comparison.
    booked: [{ withdrawal: HUF({ 500: 51 }) }, { load: HUF({ 5: 4, 100: 402 }) }],
  },
  delivery: {
    machine: 'shop-safe',
    path: '/lanes/shop-safe/delivery',
    steps: [
      ({ button }) => button('EUR arrived too').click(),
      fill({ 'The bag’s number': '4711', 'Arrived Ft 5': '50', 'Arrived €2': '3' }),
    ],
    action: 'Book the delivery',
    booked: [{ load: { EUR: { 2: 3 } } }, { load: HUF({ 5: 50 }) }],
  },
  deposit: {
    machine: 'shop-safe',
    prepare: ({ safe }) => safe.load({ 2: 9 }, 'EUR'),
    path: '/lanes/shop-safe/deposit',
    steps: [fill({ 'The bag’s number': '4711', 'In the bag Ft 5': '50', 'In the bag €2': '3' })],
    action: 'Book the deposit',
    booked: [{ withdrawal: { EUR: { 2: 3 } } }, { withdrawal: HUF({ 5: 50 }) }],
  },
  settlement: {
    // Each sale takes two of the lane's hundreds, which would change a new suggestion.
    async prepare({ lane }) {
      await lane.ok('POST', 'Payout', { amount: 25_000, dispensed: { 100: 1 } });
      await lane.ok('POST', 'Stock/Recount?place=recycler', { 5: 9, 100: 150 });
    },
    path: '/lanes/a/owed/52',
    steps: [fill({ 'Paid Ft 5': '4' })],
    action: 'Book the payment',
    // The pieces that the sales have taken are booked as found.
    booked: ['recount', { settlement: HUF({ 5: 4, 100: 150 }) }],
  },
  undo: {
    prepare: ({ lane }) =>
      lane.ok('POST', 'Stock/Refill', { withdraw: { 500: 9 }, load: { 5: 7 } }),
    path: '/lanes/a/undo/52',
    steps: [fill({ Reason: 'Wrong lane' })],
    action: 'Undo',
    booked: [{ withdrawal: HUF({ 5: 7 }) }, { load: HUF({ 500: 9 }) }],
  },
  difference: {
    path: '/lanes/a/undo/1',
    steps: [fill({ Reason: 'A roll too many', 'Really in Ft 100': '250' })],
    action: 'Book the difference',
    booked: [{ withdrawal: HUF({ 100: 50 }) }],
  },
  repair: {
    prepare: ({ lane }) =>
      close(lane, { counted: { cashbox: HUF({ 500: 84 }) }, takings: HUF({ 500: 84 }) }),
    path: '/lanes/a/repair',
    steps: [fill({ Reason: 'Typed 84 for 48' })],
    action: 'Book the difference',
    booked: [{ load: HUF({ 500: 36 }) }],
  },
};

const reload = ({ page }) => page.reload();

async function leaveAndReturn({ page, link, see }) {
  await link(/^More$/).click();
  await see('Find a receipt');
  await page.goBack();
}

/** `between` comes between any two steps, and `loses` is what the line does to the request. */
const MISHAPS = {
  'the page is reloaded': { between: reload },
  'the page is left': { between: leaveAndReturn },
  'the reply is lost': { between: leaveAndReturn, loses: 'reply' },
  'the request is lost': { between: reload, loses: 'request' },
};

const FIGURES = `Object.fromEntries([...document.querySelectorAll('main input:not([type=radio])')]
  .map((input) => [input.ariaLabel ?? input.labels[0].innerText, input.value]))`;

describe.each(Object.entries(FORMS))('the %s form', (_, form) => {
  it.each(Object.entries(MISHAPS))(
    'books what was confirmed, once, although the lane sells and %s',
    async (_, { between, loses }) => {
      const office = await openOffice();
      const { api, page, visit, see, button, dialog, confirm } = office;
      const { safe } = await openStore(api, 'shop', { lanes: 0, float: { 5: 100, 100: 5000 } });
      const lane = await busyLane(api, 'a', 200, { store: 'shop' });
      await form.prepare?.({ lane, safe });
      const machine = api.on(form.machine ?? 'a');
      const start = (await machine.ledger()).length;
      const booked = async () =>
        (await machine.ledger()).slice(start).filter(({ kind }) => MANUAL_KINDS.includes(kind));
      const sell = () =>
        lane.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 300, dispensed: { 100: 2 } });
      const figures = async () => {
        await page.locator('main input').first().waitFor();
        return page.evaluate(FIGURES);
      };
      const disturb = async () => {
        const seen = await figures();
        await sell();
        await between(office);
        expect(await figures()).toEqual(seen);
      };
      const review = async () => {
        if (form.places) await button('I have checked my figures again').click();
        await button(form.action).click();
        await dialog.waitFor();
      };
      const confirmWhatever = async () => {
        for (const box of await dialog.getByRole('checkbox').all()) await box.check();
        await confirm((await dialog.getByRole('textbox').count()) > 0 ? 'It is so' : undefined);
      };

      await visit(form.path);
      await disturb();
      for (const step of form.steps) {
        await step(office);
        await disturb();
      }
      await review();
      await page.keyboard.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
      await disturb();

      if (loses) {
        const isBooking = (route) => route.request().method() === 'POST';
        await page.route('**/api/v1/**', async (route) => {
          if (isBooking(route) && loses === 'reply') await route.fetch();
          // Without the lookup, the page cannot find out before the next mishap.
          const isLost = isBooking(route) || route.request().url().includes('idempotencyKey');
          await (isLost ? route.abort() : route.continue());
        });
      }
      await review();
      await confirmWhatever();
      if (loses) {
        // A correction shows in the books themselves, and so its form may be gone without the lookup.
        await see(/It is not known yet|has been \w+ already|The takings are right now/);
        await page.unrouteAll({ behavior: 'wait' });
      }
      if (loses === 'request') {
        await disturb();
        await review();
        await confirmWhatever();
      }
      await eventually(async () => (await booked()).length > 0);
      if (form.places) expect(await lane.places()).toEqual(form.places);

      await sellExactly(lane, 500);
      if (loses !== 'reply') await see(/^Booked\.|Cash report/);
      await between(office);
      await see(/^Booked\.|Cash report/);
      expect(await button(form.action).count()).toBe(0);
      expect((await booked()).map(describeMove)).toEqual(form.booked);
    },
  );
});
