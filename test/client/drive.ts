// A program as a kiosk programmer would write it. The test type-checks it against generated types.
import createClient, { type Middleware } from 'openapi-fetch';
import type { paths } from './generated/api.js';

export async function drive(
  baseUrl: string,
  operatorKey: string,
  middleware: Middleware,
  waitAWeek: () => void,
) {
  const client = createClient<paths>({
    baseUrl,
    headers: { Authorization: `Bearer ${operatorKey}` },
  });
  client.use(middleware);
  const path = { id: 'lane-1' };
  const query = { machine: path.id };
  const params = { query };
  const payment = { inserted: { 100: 1 }, price: 95, receipt: 'R-1' };

  await client.PUT('/api/v1/Machines/{id}', {
    params: { path },
    body: { name: 'Lane 1', maxChangePieces: null },
  });
  const issued = await client.POST('/api/v1/Machines/{id}/Key', { params: { path } });
  const asKiosk = { Authorization: `Bearer ${issued.data?.key}` };
  await client.POST('/api/v1/Stock', { params, body: { 5: 51 } });
  const refused = await client.GET('/api/v1/FloatPlan', { params });
  const quote = await client.POST('/api/v1/Checkout/Quote', { headers: asKiosk, body: payment });
  for (let sale = 0; sale <= 50; sale++) {
    const header = { 'Idempotency-Key': `sale-${sale % 50}` };
    await client.POST('/api/v1/Checkout', { headers: asKiosk, params: { header }, body: payment });
  }
  const plan = await client.GET('/api/v1/FloatPlan', {
    params: { query: { ...query, sales: 10 } },
  });
  await client.POST('/api/v1/Stock/Withdraw', { params, body: plan.data?.withdraw ?? {} });
  await client.POST('/api/v1/Stock/Recount', { params, body: { 5: 2, 10: 0 } });
  const stock = await client.GET('/api/v1/Stock', { params });
  const accepted = await client.GET('/api/v1/BlockedBills', {
    params: { query: { ...query, price: 10 } },
  });
  const ledger = await client.GET('/api/v1/Ledger', { params: { query: { ...query, limit: 2 } } });
  const summary = await client.GET('/api/v1/Ledger/Summary', { params });
  await client.POST('/api/v1/Stock/Refill', { params, body: { load: { 100: 2 }, withdraw: {} } });
  await client.POST('/api/v1/Checkout/Cancel', { params, body: { inserted: { 5: 1 } } });
  const refund = { amount: 200, receipt: 'R-2', refundOf: 'R-1' };
  await client.POST('/api/v1/Payout/Quote', { params, body: refund });
  const payout = await client.POST('/api/v1/Payout', { params, body: refund });
  const receipt = await client.GET('/api/v1/Receipts', { params: { query: { receipt: 'R-1' } } });
  await client.GET('/api/v1/Receipts/Export', { params, parseAs: 'text' });
  const jammed = {
    query,
    path: { sequence: Number(payout.response.headers.get('Ledger-Sequence')) },
  };
  const report = await client.POST('/api/v1/Ledger/{sequence}/Dispensed', {
    params: jammed,
    body: { 100: 1 },
  });
  await client.GET('/api/v1/Differences', { params });
  await client.POST('/api/v1/Differences/{sequence}/Settle', { params: jammed, body: { 100: 1 } });
  const whole = await client.GET('/api/v1/Ledger', { params });
  const csv = await client.GET('/api/v1/Ledger/Export', { params, parseAs: 'text' });
  await client.PUT('/api/v1/Currencies/{code}/Rate', {
    params: { path: { code: 'EUR' } },
    body: { rate: null },
  });
  await client.POST('/api/v1/Checkout', {
    headers: asKiosk,
    body: {
      inserted: { 1: 1 },
      currency: 'EUR',
      price: 400,
      dispensed: {},
      secondsAgo: 60,
      rate: 400,
    },
  });
  await client.PUT('/api/v1/Machines/{id}/Status', {
    headers: asKiosk,
    params: { path },
    body: { waiting: 1, without: [200], cashbox: 'high' },
  });
  await client.GET('/api/v1/Machines/{id}', { headers: asKiosk, params: { path } });
  await client.PATCH('/api/v1/Machines/{id}', { params: { path }, body: { name: 'Lane One' } });
  const slip = await client.POST('/api/v1/Stock', { params, body: { 200: 1 } });
  await client.POST('/api/v1/Ledger/{sequence}/Reverse', {
    params: {
      query: { ...query, note: 'A slip' },
      path: { sequence: Number(slip.response.headers.get('Ledger-Sequence')) },
    },
  });
  const store = { id: 'shop' };
  await client.PUT('/api/v1/Stores/{id}', {
    params: { path: store },
    body: { safe: 'safe', tolerance: 0, packs: { 100: 50 } },
  });
  await client.PATCH('/api/v1/Machines/{id}', { params: { path }, body: { store: store.id } });
  await client.GET('/api/v1/Stores');
  await client.GET('/api/v1/Stores/{id}', { params: { path: store } });
  const inSafe = { query: { machine: 'safe' } };
  await client.POST('/api/v1/Stock', { params: inSafe, body: { 100: 50 } });
  await client.POST('/api/v1/Stock/Adjust', { params, body: { load: { HUF: { 100: 5 } } } });
  await client.GET('/api/v1/Ledger/{sequence}/Reversal', {
    params: { query: { ...query, whole: true }, path: { sequence: 1 } },
  });
  await client.GET('/api/v1/Closings/Current', { params });
  const closing = await client.POST('/api/v1/Closings', {
    params,
    body: { counted: { recycler: { HUF: { 5: 9 } } }, takings: { HUF: { 5: 1 } } },
  });
  const closed = { query, path: { number: closing.data?.number ?? 0 } };
  await client.POST('/api/v1/Closings/{number}/Approve', {
    params: { ...closed, query: { ...query, note: 'Seen' } },
  });
  await client.GET('/api/v1/Closings/{number}', { params: closed });
  await client.GET('/api/v1/Closings');
  await client.GET('/api/v1/Closings/Export', { parseAs: 'text' });
  await client.GET('/api/v1/Ledger', { params: { query: { ...query, order: 'newest' } } });
  const clerk = { id: 'clerk' };
  await client.PUT('/api/v1/Staff/{id}', {
    params: { path: clerk },
    body: { name: 'A clerk', role: 'clerk', stores: null },
  });
  const temporary = await client.POST('/api/v1/Staff/{id}/Password', { params: { path: clerk } });
  const session = await client.POST('/api/v1/Sessions', {
    body: { ...clerk, password: temporary.data?.password ?? '', newPassword: 'a phrase of my own' },
  });
  const asClerk = { Authorization: `Bearer ${session.data?.token}` };
  await client.GET('/api/v1/Staff', { headers: asClerk });
  await client.POST('/api/v1/Sessions/Renew', { headers: asClerk });
  await client.POST('/api/v1/Sessions/End', { headers: asClerk });
  const auditor = { path: { id: 'warehouse' } };
  await client.PUT('/api/v1/Staff/{id}', {
    params: auditor,
    body: { name: 'Warehouse', role: 'auditor', stores: null },
  });
  const reader = await client.POST('/api/v1/Staff/{id}/Key', { params: auditor });
  waitAWeek();
  await client.POST('/api/v1/Stock', { params, body: { 100: 5 } });
  await client.GET('/api/v1/Stores/{id}/ChangeOrder', {
    params: { path: store, query: { days: 7 } },
  });
  await client.GET('/api/v1/Events');
  await client.GET('/api/v1/Feed', { headers: { Authorization: `Bearer ${reader.data?.key}` } });
  await client.GET('/api/v1/Overview');
  await client.GET('/api/v1/Summaries');
  await client.GET('/api/v1/Currencies');
  await client.GET('/api/v1/Machines');
  await client.GET('/health/live');
  await client.GET('/health/ready');
  await client.GET('/metrics', { parseAs: 'text' });

  await client.POST('/api/v1/Checkout', { body: payment });
  await client.POST('/api/v1/Stock', {
    params: { query, header: { 'Idempotency-Key': 'sale-0' } },
    body: {},
  });
  await client.POST('/api/v1/Stock', { body: { ['1'.repeat(20_000)]: 1 } });
  await client.POST('/api/v1/Stock', { body: {}, headers: { 'Content-Type': 'text/plain' } });
  await client.GET('/api/v1/Stock', { params: { query: { machine: 'nobody' } } });
  await client.GET('/api/v1/Ledger', { headers: asKiosk });
  await client.GET('/api/v1/Stock', { headers: { Authorization: null } });

  const figures: Record<string, number | undefined> = {
    quotedFives: quote.data?.change['5'],
    fivesInStock: stock.data?.['5'],
    largestAccepted: accepted.data?.at(-1),
    firstPrice: ledger.data?.entries[1]?.sale?.price,
    revenue: summary.data?.currencies['HUF']?.revenue,
    owed: report.data?.owed,
    refundable: receipt.data?.refundable,
    kinds: new Set(whole.data?.entries.map(({ kind }) => kind)).size,
  };
  return {
    ...figures,
    exported: csv.data?.includes('settlement'),
    needsHistory: refused.error?.code === 'NOT_ENOUGH_HISTORY',
  };
}
