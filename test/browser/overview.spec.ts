import { range } from '../support/api.js';
import {
  busyLane,
  inBothLanguages,
  inBothSetups,
  openOffice,
  openStoreOffice,
} from '../support/office.js';

inBothSetups((setup) => {
  it('puts the most urgent lane first, with its tubes and its cashbox', async () => {
    const { api, page, visit, see, expectAccessible } = await openOffice({
      ...setup,
      ownService: true,
    });
    await busyLane(api, 'calm', 400);
    await busyLane(api, 'low', 20, { name: 'Főbejárat' });
    await visit('/');
    await see('Running low');
    expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
      'Főbejárat',
      'calm',
      'default',
    ]);
    await see('Cashbox Ft 24,000');
    await see('Ft 100: 20 of 700');
    await expectAccessible();
  });

  it('has a search only for more than six lanes, which ignores case and accents', async () => {
    const { api, page, visit, see, link, field } = await openOffice(setup);
    await api.newMachine('main', { name: 'Főbejárat' });
    for (const n of range(4)) await api.newMachine(`more-${n}`);
    await visit('/');
    await see('Főbejárat');
    expect(await field('Search lanes').count()).toBe(0);
    await api.newMachine('seventh');
    await page.reload();
    await field('Search lanes').fill('FOBE');
    await link('seventh').waitFor({ state: 'detached' });
    await see('Főbejárat');
  });
});

it('pages through many lanes', async () => {
  const { api, visit, see, button } = await openOffice();
  await Promise.all(range(44).map((n) => api.newMachine(`lane-${n}`)));
  await visit('/');
  await see('1 to 20 of 45');
  for (const shown of ['21 to 40', '41 to 45']) {
    await button('Next').click();
    await see(shown);
  }
});

inBothLanguages((browser, say) => {
  it("shows a lane's status on its card", async () => {
    const { api, lane, visit, see, expectAccessible, turnBack } = await openStoreOffice({
      browser,
    });
    await lane.load({ 100: 1 });
    await api.ok('PUT', 'Machines/shop-1/Status', { waiting: 3, without: [100], cashbox: 'full' });
    turnBack(1);
    await visit('/');
    for (const text of say(
      ['Silent since', '3 sales waiting', 'Cannot pay Ft 100', 'Cashbox full'],
      ['Nem jelentkezik', '3 eladás várakozik', 'Elakadt tár: 100 Ft', 'A kazetta megtelt'],
    ))
      await see(text);
    await expectAccessible();
  });
});

it('marks no tube of a lane that it says is in order', async () => {
  const { api, page, visit, see } = await openOffice({ ownService: true });
  await busyLane(api, 'default', 400);
  await visit('/');
  await see('In order');
  expect(await page.getByText('▾').count()).toBe(0);
});

describe("a euro shop's lane, on a phone,", () => {
  async function atOverview() {
    const office = await openOffice({
      environment: { DEFAULT_CURRENCY: 'EUR' },
      browser: { viewport: { width: 360, height: 740 } },
    });
    await office.api.load({ 0.01: 250, 0.02: 250, 0.1: 250 });
    await office.visit('/');
    await office.see('€0.01: 250');
    return office;
  }

  it('has a mark on an empty tube, although it has no capacity', async () => {
    const { see } = await atOverview();
    await see('€0.05: 0, low');
  });

  it('has labels that do not overlap', async () => {
    const { page } = await atOverview();
    const boxes = await page.evaluate(
      `[...document.querySelectorAll('.tubes .label')].map((label) => label.getBoundingClientRect().toJSON())`,
    );
    expect(
      boxes.filter((box, at) => box.top === boxes[at + 1]?.top && box.right > boxes[at + 1].left),
    ).toEqual([]);
  });
});
