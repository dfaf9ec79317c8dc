import { LedgerService } from '../../src/ledger/ledger.service.js';
import { BookingService } from '../../src/stock/booking/booking.service.js';
import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { openStore, sellExactly } from '../support/store.js';

describe.each(STORED_PROFILES)(
  'rights that change while a request is under way, on %s',
  (profile) => {
    async function start(role = 'clerk', stores = ['old']) {
      const { app, api } = await startApp(profile, { OPERATOR_KEY });
      const { lane } = await openStore(api, 'old', { float: { 100: 10 } });
      const { safe: newSafe } = await openStore(api, 'new', { float: { 100: 10 } });
      await sellExactly(lane);
      const person = await staffed(app, api, 'person', role, stores);
      const changes = {
        'the lane is moved': () => api.ok('PATCH', 'Machines/old-1', { store: 'new' }),
        'the person is disabled': () =>
          api.ok('PUT', 'Staff/person', { name: 'P', role, stores, disabled: true }),
        'the person becomes an auditor': () =>
          api.ok('PUT', 'Staff/person', { name: 'P', role: 'auditor', stores }),
        'the person keeps one store': () =>
          api.ok('PUT', 'Staff/person', { name: 'P', role, stores: ['old'] }),
      };
      return { app, api, lane, newSafe, person, changes };
    }

    function whileAddingUp(app, change) {
      const ledger = app.get(LedgerService);
      jest.spyOn(ledger, 'slices').mockImplementationOnce(async function* (...args) {
        await change();
        yield* ledger.slices(...args);
      });
    }

    it.each([
      ['the lane is moved', 403, 'FORBIDDEN'],
      ['the person is disabled', 401, 'UNAUTHORIZED'],
      ['the person becomes an auditor', 403, 'FORBIDDEN'],
    ])('refuse a closing if %s while it is added up', async (change, status, code) => {
      const { app, lane, person, changes } = await start();
      whileAddingUp(app, changes[change]);
      const reply = await person.on('old-1').post('Closings', { load: { HUF: { 100: 5 } } });
      expect(reply).toMatchObject(refusal(status, code));
      expect(await lane.stock()).toEqual({ 100: 1 });
    });

    it('refuse a handover by a manager who has lost the other stores meanwhile', async () => {
      const { app, api, person, changes } = await start('manager', null);
      whileAddingUp(app, changes['the person keeps one store']);
      expect(await person.send('PATCH', 'Machines/old-1', { store: 'new' })).toMatchObject(
        refusal(403, 'FORBIDDEN'),
      );
      expect(await api.ok('GET', 'Machines/old-1')).toMatchObject({
        store: 'old',
        lastClosing: null,
      });
    });

    it("take nothing from the new store's safe if the lane is moved while a load waits", async () => {
      const { app, newSafe, person, changes } = await start();
      const bookings = app.get(BookingService);
      jest.spyOn(bookings, 'book').mockImplementationOnce(async (...args) => {
        await changes['the lane is moved']();
        return bookings.book(...args);
      });
      expect(await person.on('old-1').post('Stock', { 100: 5 })).toMatchObject(
        refusal(403, 'FORBIDDEN'),
      );
      expect(await newSafe.stock()).toEqual({ 100: 10 });
    });
  },
);
