import { eventually, range } from '../support/api.js';
import { inBothSetups, onDeskAndPhone, openOffice, openStoreOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';
import { openStore } from '../support/store.js';

onDeskAndPhone((browser, say) => {
  it('sets up a store with a safe and lanes that are alike', async () => {
    const { api, visit, see, link, field, button, expectAccessible } = await openOffice({
      environment: { OPERATOR_KEY },
      browser,
    });
    await visit('/');
    await link(say('set up a whole store', 'egy egész üzletet')).click();
    await field(say('The store’s name', 'Az üzlet neve')).fill('Fő utca');
    await field(
      say(
        'Discrepancy that needs no approval, in HUF',
        'Jóváhagyás nélkül elfogadható eltérés (HUF)',
      ),
    ).fill('500');
    await field(say('How many lanes', 'Hány kassza')).fill('6');
    await field(say('Capacity Ft 1,000', 'Kapacitás 1000 Ft')).fill('10');
    await expectAccessible();
    await button(say('Set up the store', 'Üzlet létrehozása')).click();
    await see(say('Lane 6', '6. kassza'));
    expect((await api.ok('GET', 'Stores')).stores).toMatchObject([
      { id: 'fo-utca', name: 'Fő utca', tolerance: 500, safe: 'fo-utca-safe' },
    ]);
    expect(
      (await api.ok('GET', 'Machines?store=fo-utca')).machines.filter(({ safe }) => !safe),
    ).toMatchObject(range(6).map((n) => ({ id: `fo-utca-${n + 1}`, capacity: { 1000: 10 } })));
  });

  it("fills in a first delivery that is just enough for the lanes' first floats", async () => {
    const { api, visit, see, link, field, book, signInAs } = await openOffice({
      environment: { OPERATOR_KEY },
      browser,
    });
    const { safe } = await openStore(api, 'shop', { lanes: 0 });
    const ids = ['front', 'side'];
    for (const id of ids) await api.newMachine(id, { store: 'shop', capacity: { 1000: 10 } });
    await hire(api, 'clerk', 'clerk', ['shop']);
    await visit('/', { unlocks: false });
    await signInAs('clerk', PASSWORD);
    await link(say('Book the first delivery', 'első ellátmányt')).click();
    await field(say('The bag’s number', 'A zsák száma')).fill('1');
    await book(say('Book the delivery', 'Ellátmány könyvelése'));
    await see(say('Booked.', 'Lekönyvelve.'));
    for (const id of ids) {
      await visit(`/lanes/${id}/refill`);
      await see(id);
      await book(say('Book the refill', 'Feltöltés könyvelése'));
      await see(say('Booked.', 'Lekönyvelve.'));
    }
    expect(await safe.stock()).toEqual({});
    expect(await api.on('side').stock()).toMatchObject({ 1000: 10 });
  });
});

inBothSetups((setup) => {
  it('leads a newcomer to a first lane, which takes the place of the built-in one', async () => {
    const { api, visit, see, link, button, expectAccessible } = await openOffice(setup);
    await visit('/');
    await see('Nothing is loaded yet');
    await expectAccessible();
    await link('Add lanes').click();
    await button('Add the lanes').click();
    await link('Lane 1').click();
    await link('Settings').click();
    await see('Settings of lane-1');
    expect((await api.ok('GET', 'Overview')).total).toBe(1);
  });

  it("saves a lane's name and limits", async () => {
    const { api, visit, see, field, button, expectAccessible } = await openOffice(setup);
    await visit('/lanes/default/settings');
    await field('Name').fill('Főbejárat');
    await field('Capacity Ft 100').fill('1 000');
    await field('Capacity Ft 5').fill('0');
    await field('Never paid out Ft 20,000').check();
    await field('Most pieces in one change').fill('30');
    await field('Largest payout by the kiosk, in HUF').fill('5 000');
    await button('Save').click();
    await see('The settings are saved');
    expect(await api.ok('GET', 'Machines/default')).toMatchObject({
      name: 'Főbejárat',
      capacity: { 5: 0, 100: 1000 },
      cashboxOnly: [20000],
      maxChangePieces: 30,
      maxPayout: 5000,
    });
    await expectAccessible();
  });

  it('marks a limit that the service refuses, and saves the rest once it is corrected', async () => {
    const { api, visit, see, field, button } = await openOffice(setup);
    await visit('/lanes/default/settings');
    await field('Name').fill('Main door');
    await field('Most pieces in one change').fill('0');
    await button('Save').click();
    await see('must be 1 or more');
    expect(await field('Most pieces in one change').getAttribute('aria-invalid')).toBe('true');
    await field('Most pieces in one change').fill('30');
    await button('Save').click();
    await see('The settings are saved');
    expect(await api.ok('GET', 'Machines/default')).toMatchObject({ name: 'Main door' });
  });
});

it('saves only the settings that were changed', async () => {
  const { api, visit, see, field, button, otherTab } = await openOffice();
  await visit('/lanes/default/settings');
  const other = await otherTab();
  await other.field('Name').fill('Main door');
  await other.field('Capacity Ft 5').fill('9');
  await field('Capacity Ft 100').fill('250');
  await field('Most pieces in one change').fill('30');
  await button('Save').click();
  await see('The settings are saved');
  await other.button('Save').click();
  await other.see('The settings are saved');
  expect(await api.ok('GET', 'Machines/default')).toMatchObject({
    name: 'Main door',
    capacity: { 5: 9, 100: 250 },
    maxChangePieces: 30,
  });
});

it("issues a kiosk's key, and warns before it is replaced", async () => {
  const { api, page, visit, field, button, expectAccessible } = await openOffice({
    environment: { OPERATOR_KEY },
    prefixed: true,
    browser: { viewport: { width: 360, height: 740 } },
  });
  await visit('/lanes/default/settings');
  await button('Issue a key').click();
  expect(await api.as(await field('New key').inputValue()).stock()).toEqual({});
  await page.reload();
  await field('I know that the present key stops working').waitFor();
  await expectAccessible();
});

it("shows a kiosk's key whole on a phone, and copies it", async () => {
  const { page, visit, see, field, button } = await openOffice({
    environment: { OPERATOR_KEY },
    browser: { viewport: { width: 360, height: 740 }, permissions: ['clipboard-read'] },
  });
  await visit('/lanes/default/settings');
  await button('Issue a key').click();
  const isCutOff = (key) =>
    key.scrollWidth > key.clientWidth || key.scrollHeight > key.clientHeight;
  expect(await field('New key').evaluate(isCutOff)).toBe(false);
  await button('Copy').click();
  await see('Copied.');
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
    await field('New key').inputValue(),
  );
});

it.each([
  [
    'a capacity below its tube',
    ({ field }) => field('Capacity Ft 100').fill('50'),
    /96 × Ft\s100, more than the new capacity of 50. They stay/,
  ],
  [
    'a piece that is no longer paid',
    ({ field }) => field('Never paid out Ft 100').check(),
    /96 × Ft\s100. The books will have them in the cashbox/,
  ],
  [
    'a piece that is paid again',
    ({ field }) => field('Never paid out Ft 10,000').uncheck(),
    /cashbox holds 2 × Ft\s10,000.*try to pay with them/,
  ],
])('says what %s means for the cash inside, before it saves', async (_, change, effect) => {
  const office = await openOffice();
  const { api, visit, see, button, dialog, confirm } = office;
  await api.newMachine('default', { cashboxOnly: [10_000] });
  await api.load({ 100: 96, 10000: 2 });
  const before = await api.ok('GET', 'Machines/default');
  await visit('/lanes/default/settings');
  await change(office);
  await button('Save').click();
  expect(await dialog.innerText()).toMatch(effect);
  expect(await api.ok('GET', 'Machines/default')).toEqual(before);
  await confirm();
  await see('The settings are saved');
});

it('marks a lane that is retired', async () => {
  const { api, page, visit } = await openStoreOffice();
  await api.ok('PATCH', 'Machines/shop-1', { retired: true });
  await visit('/lanes/shop-1');
  expect(await page.locator('.badge').innerText()).toMatch(/Retired/);
});

it('offers one store neither a store picker nor a calendar report', async () => {
  const { page, visit, see } = await openStoreOffice();
  await visit('/more');
  await see('Find a receipt');
  expect(await page.getByRole('combobox').or(page.getByText('Calendar')).count()).toBe(0);
});

describe('a lane with reports waiting', () => {
  async function atSettings() {
    const office = await openStoreOffice();
    await office.api.ok('PUT', 'Machines/shop-1/Status', { waiting: 10 });
    await office.visit('/lanes/shop-1/settings');
    const form = (action) => office.page.locator('form').filter({ has: office.button(action) });
    return { ...office, form };
  }

  it.each([
    [
      'moved',
      'Move the lane',
      ({ field }) => field('Move to').selectOption('In no store'),
      { store: null },
    ],
    ['retired', 'Retire this lane', () => {}, { retired: true }],
  ])('is %s only once the warning is ticked', async (_, action, prepare, changed) => {
    const office = await atSettings();
    const { api, button, form } = office;
    await prepare(office);
    await form(action).getByText('has sales that it has not sent').waitFor();
    await button(action).click();
    expect(await form(action).locator('input:invalid').count()).toBe(1);
    expect(await api.ok('GET', 'Machines/shop-1')).not.toMatchObject(changed);

    await form(action).getByLabel('Go on without those sales').check();
    await office.book(action);
    await eventually(async () => {
      expect(await api.ok('GET', 'Machines/shop-1')).toMatchObject(changed);
      return true;
    });
  });
});
