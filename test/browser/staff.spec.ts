import { onDeskAndPhone, openOffice, openStoreOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD, signIn } from '../support/staff.js';
import { openStore } from '../support/store.js';

const environment = { OPERATOR_KEY };

onDeskAndPhone((browser, say) => {
  it.each(['clerk', 'manager'])(
    'adds a %s to the store, with a temporary password',
    async (role) => {
      const { api, visit, see, link, field, button, expectAccessible } = await openStoreOffice({
        environment,
        browser,
      });
      await visit('/more');
      await link(say('Staff', 'Munkatársak')).click();
      await button(say('Add a person', 'Új munkatárs')).click();
      await field(say('Name', 'Név')).fill('Kiss Anna');
      await field(say('Id', 'Azonosító')).fill('anna');
      await field(say('Role', 'Szerepkör')).selectOption(role);
      await expectAccessible();
      await button(say('Save', 'Mentés')).click();
      const temporary = await field(say('Temporary password', 'Ideiglenes jelszó')).inputValue();
      await button(say('Back to the list', 'Vissza a listához')).click();
      await see('Kiss Anna');
      const { body } = await signIn(api, 'anna', temporary, PASSWORD);
      expect(body.staff).toMatchObject({ role, stores: ['shop'] });
    },
  );

  it('replaces a temporary password, though not with one that is easy to guess', async () => {
    const { api, page, visit, see, field, signInAs } = await openStoreOffice({
      environment,
      browser,
    });
    await api.ok('PUT', 'Staff/anna', { name: 'Anna', role: 'clerk', stores: ['shop'] });
    const choose = async (password) => {
      await field(say('New password', 'Új jelszó')).fill(password);
      await field(say('The new password again', 'Az új jelszó még egyszer')).fill(password);
      await page.keyboard.press('Enter');
    };
    await visit('/', { unlocks: false });
    await signInAs('anna', (await api.ok('POST', 'Staff/anna/Password')).password);
    await choose('password1234');
    await see(say('too easy to guess', 'túl könnyen kitalálható'));
    await choose(PASSWORD);
    await see('Store shop');
  });

  it('lists who changed what under Events', async () => {
    const { visit, see, link, expectAccessible } = await openStoreOffice({ environment, browser });
    await visit('/more');
    await link(say('Events', 'Események')).click();
    await see(say('Added the safe of Store shop', 'Új széf (Store shop)'));
    await expectAccessible();
  });
});

it.each(['clerk', 'manager'])('offers a %s of one store no store picker', async (role) => {
  const { api, page, visit, see, signInAs } = await openStoreOffice({ environment });
  await hire(api, role, role, ['shop']);
  await visit('/', { unlocks: false });
  await signInAs(role, PASSWORD);
  await see('Store shop');
  expect(await page.getByRole('banner').getByRole('combobox').count()).toBe(0);
});

it("offers an auditor none of a lane's tabs that book", async () => {
  const { api, page, visit, link, signInAs } = await openOffice({ environment });
  await hire(api, 'reader', 'auditor', null);
  await visit('/lanes/default/refill', { unlocks: false });
  await signInAs('reader', PASSWORD);
  await link('Owed').waitFor();
  const tabs = page.getByRole('navigation', { name: 'Lane' }).getByRole('link');
  expect(await tabs.allInnerTexts()).toEqual(['Today', 'Owed']);
});

it('lists only the tube that was changed under Events, by the names of the lane and its store', async () => {
  const { api, page, visit } = await openStoreOffice();
  await api.ok('PATCH', 'Machines/shop-1', { capacity: { 5: 9, 100: 250 } });
  await api.ok('PATCH', 'Machines/shop-1', { capacity: { 5: 9, 100: 200 } });
  await visit('/events');
  const newest = page.getByRole('listitem').first().filter({ hasText: 'Front door, Store shop' });
  expect(await newest.locator('p').innerText()).toMatch(/^Capacity Ft\s100: 250 → 200$/);
});

describe('a new person', () => {
  async function atForm(prepare?) {
    const office = await openStoreOffice({ environment });
    await prepare?.(office);
    await office.visit('/staff');
    await office.button('Add a person').click();
    await office.field('Name').fill('Night clerk');
    await office.field('Id').fill('night');
    return office;
  }

  it('gets no store under All lanes until one is chosen', async () => {
    const { api, see, field, button } = await atForm(({ api }) => openStore(api, 'other'));
    await button('Save').click();
    await see('Look at the marked fields first');
    await field('Store other').check();
    await button('Save').click();
    await field('Temporary password').waitFor();
    expect((await api.ok('GET', 'Staff')).staff).toMatchObject([{ stores: ['other'] }]);
  });

  it.each(['Staff/night', 'Staff/night/Password'])(
    'is finished by a second press, after the reply to %s was lost',
    async (path) => {
      const { api, page, see, field, button } = await atForm();
      await page.route(`**/${path}`, (route) => route.fetch().then(() => route.abort()), {
        times: 1,
      });
      await button('Save').click();
      await see(/not answer/);
      await button('Save').click();
      const temporary = await field('Temporary password').inputValue();
      expect((await signIn(api, 'night', temporary, PASSWORD)).status).toBe(200);
    },
  );

  it('is told that the id "kiosk" is reserved', async () => {
    const { see, field } = await atForm();
    await field('Id').fill('Kiosk');
    await see('The service keeps that id for itself');
  });
});

it('saves an edit together with a temporary password, after saying what follows', async () => {
  const { api, visit, field, button, dialog, confirm } = await openStoreOffice({ environment });
  await api.ok('PUT', 'Staff/night', {
    name: 'Night',
    role: 'clerk',
    stores: ['shop'],
    disabled: true,
  });
  await visit('/staff');
  await button('Edit Night').click();
  await field('Disabled: they cannot sign in').uncheck();
  await field('Role').selectOption('manager');
  await field('Give a temporary password').check();
  await button('Save').click();
  expect(await dialog.innerText()).toMatch(
    /Clerk, Store shop → Manager, Store shop[^]*sign in again[^]*password stops/,
  );
  await confirm();
  const { body } = await signIn(
    api,
    'night',
    await field('Temporary password').inputValue(),
    PASSWORD,
  );
  expect(body.staff).toMatchObject({ role: 'manager', disabled: false });
});
