import { readFileSync } from 'node:fs';
import { ERROR_REASONS } from '../../src/platform/common/app-error.js';
import { sharedApp, startApp } from '../support/app.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { close } from '../support/store.js';

const SALE = { inserted: { 500: 1 }, price: 400 };

const service = sharedApp('InMemory', { OPERATOR_KEY });

/** A lane that holds 100×3, in a store whose safe holds 100×7. */
async function stockedLane() {
  const { lane } = await service.newShop({ float: { 100: 10 } });
  await lane.post('Stock', { 100: 3 }, 'float');
  const { api } = service;
  return { api, lane, patch: (body) => api.send('PATCH', `Machines/${lane.machine}`, body) };
}

const choosePassword = (api, newPassword) =>
  api.post('Sessions', { id: 'a', password: 'the present password', newPassword });

it.each([
  [
    'change that cannot be paid',
    ({ lane }) => lane.post('Checkout', { ...SALE, price: 450 }),
    { code: 'CHANGE_UNAVAILABLE', values: { due: 50 } },
  ],
  [
    'too little cash',
    ({ lane }) => lane.post('Checkout', { ...SALE, price: 501 }),
    { code: 'PRICE_NOT_COVERED', values: { paid: 500, price: 501 } },
  ],
  [
    'a key that another request has used',
    ({ lane }) => lane.post('Checkout', SALE, 'float'),
    { code: 'IDEMPOTENCY_KEY_REUSED', values: { sequence: 1 } },
  ],
  [
    'a lane that lacks pieces',
    ({ lane }) => lane.post('Stock/Withdraw', { 100: 4 }),
    {
      code: 'INSUFFICIENT_STOCK',
      values: { currency: 'HUF', denomination: 100, held: 3, asked: 4 },
    },
  ],
  [
    'a safe that lacks pieces',
    ({ lane }) => lane.post('Stock', { 100: 8 }),
    {
      code: 'INSUFFICIENT_STOCK',
      reason: 'SAFE_LACKS_PIECES',
      values: { currency: 'HUF', denomination: 100, held: 7, asked: 8 },
    },
  ],
  [
    'cash that has moved',
    ({ lane }) => lane.post('Stock?lastSequence=0', {}),
    { code: 'CASH_MOVED', values: { lastSequence: 1, seen: 0 } },
  ],
  [
    'a field out of range',
    ({ patch }) => patch({ maxChangePieces: 0 }),
    { code: 'INVALID_REQUEST', reason: 'INVALID_FIELD', values: { field: 'maxChangePieces' } },
  ],
  [
    'a text of two lines',
    ({ patch }) => patch({ name: 'a\nb' }),
    { code: 'INVALID_REQUEST', reason: 'INVALID_TEXT', values: { field: 'name' } },
  ],
  [
    'a reversal after a count',
    async ({ lane }) => {
      await lane.post('Stock/Recount', { 100: 3 });
      return lane.post('Ledger/1/Reverse?note=slip');
    },
    { code: 'NOT_REVERSIBLE', reason: 'COUNTED_SINCE', values: { sequence: 1 } },
  ],
  [
    'an approval that is not needed',
    async ({ lane }) => {
      await close(lane);
      return lane.post('Closings/1/Approve?note=fine');
    },
    { code: 'NOT_OPEN', reason: 'NO_APPROVAL_NEEDED' },
  ],
  [
    'retiring a lane with cash',
    ({ patch }) => patch({ retired: true }),
    { code: 'INVALID_REQUEST', reason: 'HOLDS_CASH' },
  ],
  [
    'a short password',
    ({ api }) => choosePassword(api, 'short'),
    { code: 'INVALID_REQUEST', reason: 'PASSWORD_LENGTH', values: { min: 12, max: 128 } },
  ],
  [
    'a wrong password',
    ({ api }) => choosePassword(api, undefined),
    { code: 'UNAUTHORIZED', reason: 'WRONG_PASSWORD' },
  ],
])('describes %s without English', async (_, request, expected) => {
  const { code, reason, values } = (await request(await stockedLane())).body;
  expect({ code, reason, values }).toEqual(expected);
});

it('has every reason in the manual', () => {
  const manual = readFileSync('docs/api.md', 'utf8');
  expect(ERROR_REASONS.filter((reason) => !manual.includes(`\`${reason}\``))).toEqual([]);
});

it('sends the detail alone with ERROR_FORMAT=message', async () => {
  const { api } = await startApp('InMemory', { ERROR_FORMAT: 'Message' });
  expect(await api.post('Stock', { 3: 1 })).toMatchObject({
    status: 400,
    body: 'The given denomination 3 is not acceptable.',
    headers: { 'content-type': 'application/json; charset=utf-8' },
  });
});

it('sends a problem for "Error-Format: problem", whatever ERROR_FORMAT says', async () => {
  const { api } = await startApp('InMemory', { ERROR_FORMAT: 'message' });
  expect(await api.send('POST', 'Stock', { 3: 1 }, { 'error-format': 'Problem' })).toMatchObject({
    headers: { 'content-type': 'application/problem+json; charset=utf-8' },
    body: { code: 'DENOMINATION_NOT_ACCEPTED', values: { denomination: 3 } },
  });
});
