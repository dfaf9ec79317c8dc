import { DataSource } from 'typeorm';
import { faultsOf, sharedApp, startApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';

const LINES = 'does not match its rows in receipt_lines';

describe.each(STORED_PROFILES)('verify on %s, after a sale and its refund,', (profile) => {
  const service = sharedApp(profile);

  async function sellAndRefund() {
    const lane = await service.newLane();
    await lane.ok('POST', 'Checkout', { inserted: { 100: 2 }, price: 200, receipt: 'Sold' });
    await lane.ok('POST', 'Payout', { amount: 100, receipt: 'Back', refundOf: 'SOLD' });
    return lane.machine;
  }

  it('finds no fault', async () => {
    expect(await faultsOf(service.app, await sellAndRefund())).toEqual([]);
  });

  it.each([
    ['UPDATE receipt_lines SET paid = 900000 WHERE sequence = 1', `entry 1 ${LINES}`],
    [`UPDATE receipt_lines SET receipt_key = 'x' WHERE sequence = 1`, `entry 1 ${LINES}`],
    ['DELETE FROM receipt_lines WHERE refunded > 0', `entry 2 ${LINES}`],
    [
      `INSERT INTO receipt_lines SELECT machine_id, 1, 'forged', at_ms, currency, paid, 0 FROM receipt_lines WHERE sequence = 1`,
      `entry 1 ${LINES}`,
    ],
    [
      `UPDATE entry_details SET receipt = 'x' WHERE sequence = 1`,
      'entry 1 has a receipt that differs from its request',
    ],
    [
      'UPDATE entry_details SET refund_of = NULL WHERE sequence = 2',
      'entry 2 refunds another receipt than its request',
    ],
  ])('finds %s', async (edit, fault) => {
    const id = await sellAndRefund();
    await service.app.get(DataSource).query(`${edit} AND machine_id = '${id}'`);
    expect(await faultsOf(service.app, id)).toEqual([fault]);
  });
});

it.each([
  ['Checkout', { price: 0, rate: 455 }, 414_000_000],
  ['Checkout/Cancel', { rate: 400 }, 414_000_000],
  ['Checkout/Cancel', { rate: 414 }, null],
])("%s with %j stores the service's own rate as %j", async (path, body, stored) => {
  const { app, api } = await startApp();
  await api.ok('POST', path, { inserted: { 1: 1 }, currency: 'EUR', dispensed: {}, ...body });
  expect(await app.get(DataSource).query('SELECT service_rate FROM entry_details')).toEqual([
    { service_rate: stored },
  ]);
});
