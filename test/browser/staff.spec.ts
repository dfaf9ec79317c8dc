import { onDeskAndPhone, openOffice, openStoreOffice } from '../support/office.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { hire, PASSWORD, signIn } from '../support/staff.js';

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
    await see(say('Added the safe shop-safe', 'Új széf (shop-safe)'));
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
