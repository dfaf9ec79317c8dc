import { range, refusal } from '../support/api.js';
import { sharedApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close } from '../support/store.js';

const count = (pieces) => ({ counted: { recycler: { HUF: pieces } } });
const approve = (lane, query = '?note=seen') => lane.post(`Closings/1/Approve${query}`);

describe.each(STORED_PROFILES)('in a store with a tolerance of 500, on %s,', (profile) => {
  const service = sharedApp(profile, { DENOMINATIONS_CHF: '1' });

  const start = () => service.newShop({ lanes: 3, tolerance: 500, float: { 100: 60 } });

  /** A closing whose count takes back a surplus of 300. */
  async function awaitingApproval() {
    const { lane } = await start();
    await lane.ok('POST', 'Stock/Recount', { 100: 3 });
    return { lane, closing: (await lane.post('Closings', count({}), 'k')).body };
  }

  describe('a closing', () => {
    it('needs approval for counts that are above the tolerance together', async () => {
      const { closing } = await awaitingApproval();
      expect(closing).toMatchObject({ discrepancy: 600, tolerance: 500, needsApproval: true });
    });

    it('needs no approval at the tolerance', async () => {
      const { lane } = await start();
      expect(await close(lane, count({ 100: 5 }))).toMatchObject({
        discrepancy: 500,
        needsApproval: false,
      });
    });

    it('needs approval if it passes the tolerance together with an earlier one of its day', async () => {
      const { lane } = await start();
      await close(lane, count({ 100: 5 }));
      expect(await close(lane, count({ 100: 5, 5: 1 }))).toMatchObject({
        discrepancy: 5,
        needsApproval: true,
      });
    });

    it('needs approval for a surplus in a currency without a rate', async () => {
      const { lane } = await start();
      expect(await close(lane, { counted: { cashbox: { CHF: { 1: 1 } } } })).toMatchObject({
        discrepancy: 0,
        needsApproval: true,
      });
    });

    it('needs no approval for euros that are worth less than the tolerance', async () => {
      const { lane } = await start();
      const body = { counted: { cashbox: { EUR: { 1: 1 } } }, load: { HUF: { 100: 1 } } };
      expect(await close(lane, body)).toMatchObject({ discrepancy: 414, needsApproval: false });
    });

    it('needs approval for a reversal', async () => {
      const { lane } = await start();
      await lane.load({ 100: 1 });
      await lane.ok('POST', 'Ledger/1/Reverse?note=slip');
      expect(await close(lane)).toMatchObject({ reversals: 1, needsApproval: true });
    });

    it('of the safe needs no approval for a delivery or a transfer', async () => {
      const { lane, safe } = await start();
      await lane.load({ 100: 1 });
      expect((await close(safe)).needsApproval).toBe(false);
    });

    it('of the safe needs approval for cash that leaves the store', async () => {
      const { safe } = await start();
      const closing = await close(safe, { takings: { HUF: { 100: 1 } } }, '?note=bag 7');
      expect(closing.needsApproval).toBe(true);
    });
  });

  describe('an approval', () => {
    it('needs a note', async () => {
      const { lane } = await awaitingApproval();
      expect(await approve(lane, '')).toMatchObject(refusal(400, 'INVALID_REQUEST', /note/));
    });

    it('is taken once when it comes many times at once', async () => {
      const { lane } = await awaitingApproval();
      const replies = await Promise.all(range(4).map(() => approve(lane)));
      expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    });

    it('is refused for a closing that needs none', async () => {
      const { lane } = await start();
      await close(lane, count({ 100: 5 }));
      expect(await approve(lane)).toMatchObject(refusal(409, 'NOT_OPEN'));
    });

    it("is all that changes in the closing's replay", async () => {
      const { lane, closing } = await awaitingApproval();
      await approve(lane);
      expect((await lane.post('Closings', count({}), 'k')).body).toEqual({
        ...closing,
        approval: { by: null, at: expect.any(String), note: 'seen' },
      });
    });

    it('takes its closing off the pending ones, in the list and in the scrape', async () => {
      const { store, lanes, safe } = await start();
      for (const lane of lanes) await close(lane, count({ 100: 6 }));
      await close(safe);
      await approve(lanes[0]);
      const { closings } = await service.api.ok('GET', `Closings?store=${store}&pending=true`);
      expect(closings).toHaveLength(2);
      expect(await service.api.ok('GET', '/metrics')).toContain(
        `checkout_closings_pending{store="${store}"} 2\n`,
      );
    });
  });
});
