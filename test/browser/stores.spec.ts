// Setting stores up, and moving lanes between them.
import { inBothLanguages, openOffice, openStoreOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD } from '../support/staff.js';
import { close, openStore, sellExactly } from '../support/store.js';

const environment = { OPERATOR_KEY };

const lanesOf = async (api, store) =>
  (await api.ok('GET', `Machines?store=${store}`)).machines.flatMap(({ id, name, safe }) =>
    safe ? [] : `${id} ${name}`,
  );

async function withTwoStores(browser = {}) {
  const office = await openStoreOffice({ environment, browser });
  await openStore(office.api, 'other');
  return office;
}

describe('moving a lane', () => {
  inBothLanguages((browser, say) => {
    it('first says what follows', async () => {
      const { api, lane, visit, see, field, button, dialog, confirm, expectAccessible } =
        await withTwoStores(browser);
      await sellExactly(lane, 1000);
      await close(lane);
      await visit('/lanes/shop-1/settings');
      await field(say('Move to', 'Új üzlete')).selectOption('Store other');
      await button(say('Move the lane', 'Kassza áthelyezése')).click();
      expect(await dialog.innerText()).toMatch(
        say(
          /Store shop → Store other[^]*cannot be undone[^]*Ft\s1,000[^]*has to approve/,
          /Store shop → Store other[^]*nem vonható vissza[^]*1000\sFt[^]*jóváhagynia/,
        ),
      );
      await expectAccessible();
      expect((await api.ok('GET', 'Machines/shop-1')).store).toBe('shop');
      await confirm();
      await see(say('The lane is moved: Store other', 'A kassza át van helyezve: Store other'));
      expect(await lane.ok('GET', 'Closings/2')).toMatchObject({
        handedOver: true,
        approvalReasons: ['HANDOVER'],
      });
    });
  });

  it('is not done by Save, whatever was chosen now or by the page of release 1.3', async () => {
    const { api, page, visit, see, field, button } = await withTwoStores();
    await visit('/');
    const draft = JSON.stringify({ value: { store: 'other' }, savedAt: Date.now() });
    await page.evaluate(`sessionStorage['draft operator settings shop-1'] = '${draft}'`);
    await visit('/lanes/shop-1/settings');
    await field('Move to').selectOption('Store other');
    await field('Name').fill('Renamed');
    await button('Save').click();
    await see('The settings are saved');
    expect(await api.ok('GET', 'Machines/shop-1')).toMatchObject({
      name: 'Renamed',
      store: 'shop',
    });
  });

  it('asks for another name if the new store has a lane of that one', async () => {
    const { api, visit, see, field, book } = await withTwoStores();
    await api.ok('PATCH', 'Machines/other-1', { name: 'front door' });
    await visit('/lanes/shop-1/settings');
    await field('Move to').selectOption('Store other');
    await see('That store has a lane of this name');
    await field('Its name there').fill('Back door');
    await book('Move the lane');
    await see('The lane is moved');
    expect(await lanesOf(api, 'other')).toEqual(['other-1 front door', 'shop-1 Back door']);
  });
});

describe('adding lanes', () => {
  it("skips the id of a lane that has moved away, and a name that has moved in, for a store's manager too", async () => {
    const { api, visit, see, button, signInAs } = await withTwoStores();
    await api.ok('PATCH', 'Machines/shop-1', { store: 'other' });
    await api.ok('PATCH', 'Machines/other-1', { store: 'shop', name: 'Lane 2' });
    await hire(api, 'manager', 'manager', ['shop']);
    await visit('/new-lanes', { unlocks: false });
    await signInAs('manager', PASSWORD);
    await see('Never paid out');
    await button('Add the lanes').click();
    await see('Lane 3');
    expect(await lanesOf(api, 'shop')).toEqual(['other-1 Lane 2', 'shop-3 Lane 3']);
  });

  it("copies the limits of the store's lanes", async () => {
    const { api, visit, see, button } = await openStoreOffice();
    const limits = { cashboxOnly: [20_000], maxPayout: 5000 };
    await api.ok('PATCH', 'Machines/shop-1', limits);
    await visit('/new-lanes');
    await see('Never paid out');
    await button('Add the lanes').click();
    await see('Lane 2');
    expect(await api.ok('GET', 'Machines/shop-2')).toMatchObject(limits);
  });

  it('asks for the store under All lanes, where each lane then names its store', async () => {
    const { api, page, visit, see, field, button } = await withTwoStores();
    await visit('/new-lanes');
    await button('Add the lanes').click();
    expect(await page.locator('select:invalid').count()).toBe(1);
    await field('Store').last().selectOption('Store other');
    await see('Never paid out');
    await button('Add the lanes').click();
    await see('Lane 2 (Store other)');
    expect(await lanesOf(api, 'other')).toContain('other-2 Lane 2');
  });
});

describe('setting up a store', () => {
  async function atForm(name, prepare?) {
    const office = await openOffice();
    await office.visit('/new-store');
    await office.field('The store’s name').fill(name);
    await office.field('How many lanes').fill('3');
    await prepare?.(office.api);
    return { ...office, stores: async () => (await office.api.ok('GET', 'Stores')).stores };
  }

  it('makes nothing while a lane setting is bad', async () => {
    const { api, see, field, button, stores } = await atForm('Main');
    await field('Most pieces in one change').fill('0');
    await button('Set up the store').click();
    await see('Nothing was changed');
    expect(await stores()).toEqual([]);
    expect((await api.ok('GET', 'Machines')).machines).toHaveLength(1);
  });

  it('finds a free id for a second name in another script', async () => {
    const first = { name: 'Ужгород', tolerance: 500, safe: 'store-safe' };
    const { see, button, stores } = await atForm('Мукачево', (api) =>
      api.ok('PUT', 'Stores/store', first),
    );
    await button('Set up the store').click();
    await see('Lane 3');
    expect(await stores()).toMatchObject([first, { id: 'store-2', name: 'Мукачево' }]);
  });

  it('leaves a store alone that was made a moment ago', async () => {
    const made = { name: 'Main', tolerance: 500 };
    const { see, button, stores } = await atForm('main', (api) =>
      api.ok('PUT', 'Stores/main', made),
    );
    await button('Set up the store').click();
    await see('There is a store of that name already');
    expect(await stores()).toMatchObject([made]);
  });

  it.each(['Machines/main-1', 'Stores/main', 'Machines/main-2'])(
    'is finished by a second press after a reload, if the reply to %s was lost',
    async (path) => {
      const { api, page, see, button, stores } = await atForm('Main');
      await page.route(`**/${path}`, async (route) => {
        if (route.request().method() !== 'PUT') return route.continue();
        await route.fetch();
        await route.abort();
      });
      await button('Set up the store').click();
      await see('Press the button again to finish');
      await page.reload();
      await see('Never paid out');
      await button('Set up the store').click();
      await see('The most urgent first');
      expect(await stores()).toMatchObject([{ id: 'main', safe: 'main-safe' }]);
      expect(await lanesOf(api, 'main')).toEqual([
        'main-1 Lane 1',
        'main-2 Lane 2',
        'main-3 Lane 3',
      ]);
    },
  );
});

it('lists the stores under All lanes, and opens one', async () => {
  const { visit, link, field } = await withTwoStores();
  await visit('/stores');
  await link('Store other').click();
  expect(await field('The store’s name').inputValue()).toBe('Store other');
});

it.each(['/stores', '/rates'])(
  "tells one store's manager under %s who may change it",
  async (path) => {
    const { api, visit, see, signInAs } = await withTwoStores();
    await hire(api, 'manager', 'manager', ['shop']);
    await visit(path, { unlocks: false });
    await signInAs('manager', PASSWORD);
    await see('Only a manager of all stores, or the operator, can change this');
  },
);

it('gives a store a safe by an action of its own', async () => {
  const { api, visit, button, dialog, confirm, link } = await openOffice();
  await api.ok('PUT', 'Stores/main', { name: 'Main' });
  await visit('/stores');
  await button('Give it a safe').click();
  expect(await dialog.innerText()).toMatch(/keeps its safe for good/);
  await confirm();
  await link(/^Safe$/).waitFor();
  expect((await api.ok('GET', 'Stores/main')).safe).toBe('main-safe');
});
