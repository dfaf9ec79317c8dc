// The same story as Drive.cs, through a client whose generator knows only OpenAPI 3.0.
import {
  ApiError,
  CheckoutService,
  DifferencesService,
  MachinesService,
  OpenAPI,
  ReceiptsService,
  ReportsService,
  StockService,
} from './generated/3.0/index';

export async function drive(baseUrl: string): Promise<string[]> {
  OpenAPI.BASE = baseUrl;
  await StockService.loadStock({ requestBody: { 100: 9, 5: 1 } });
  const change = await CheckoutService.checkout({
    idempotencyKey: crypto.randomUUID(),
    requestBody: { inserted: { 500: 1 }, price: 300 },
  });
  const refusal = await CheckoutService.checkout({
    requestBody: { inserted: { 20000: 1 }, price: 5 },
  }).catch((error: unknown) => error instanceof ApiError && error.body.code);
  const { owed } = await DifferencesService.reportDispensed({
    sequence: 2,
    requestBody: { 100: 1 },
  });
  await DifferencesService.settleDifference({ sequence: 2, requestBody: { 100: 1 } });
  await CheckoutService.cancelCheckout({ requestBody: { inserted: { 5: 1 } } });
  await CheckoutService.payOut({ requestBody: { amount: 99 } });
  await StockService.withdrawStock({ requestBody: { 500: 1 } });
  await StockService.recountStock({ place: 'cashbox', requestBody: {} });
  const { entries } = await ReportsService.getLedger({});
  const csv = await ReportsService.exportLedger({});
  await CheckoutService.checkout({
    requestBody: {
      inserted: { 1: 1 },
      currency: 'EUR',
      price: 400,
      dispensed: {},
      secondsAgo: 3600,
      rate: 400,
      receipt: 'R-1',
    },
  });
  const late = (await ReportsService.getLedger({ kind: 'sale' })).entries[1];
  const status = await MachinesService.putLaneStatus({
    id: 'default',
    requestBody: { waiting: 2, without: [200], cashbox: 'full' },
  });
  const refund = { amount: 99, receipt: 'R-2', refundOf: 'r-1' };
  const quote = await CheckoutService.quotePayout({ requestBody: refund });
  await CheckoutService.payOut({ requestBody: { ...refund, dispensed: quote.change } });
  const receipt = await ReceiptsService.getReceipt({ receipt: 'R-1' });
  const newest = receipt.entries[0].entry;
  const { refunds } = (await ReportsService.getSummary({})).currencies.HUF;
  const receipts = await ReceiptsService.exportReceipts({});
  return [
    `change ${change[100]}`,
    `refusal ${refusal}`,
    `owed ${owed}`,
    `kinds ${entries.map(({ kind }) => kind).join()}`,
    `figures ${entries[1].sale?.price} ${entries[4].cancel?.paid} ${entries[5].payout?.rounding} ${entries[2].refersTo}`,
    `export ${String(csv).trim().split('\n').length}`,
    `late ${late.sale?.paid} ${Math.round((Date.parse(late.at) - Date.parse(late.occurredAt ?? '')) / 60_000)}`,
    `status ${status.waiting} ${status.without} ${status.cashbox}`,
    `quote ${quote.change[100]} ${quote.rounding}`,
    `receipt ${receipt.paid} ${receipt.refunded} ${receipt.refundable} ${newest.receipt} ${newest.refundOf} ${refunds}`,
    `receipts ${String(receipts).trim().split('\n').length}`,
  ];
}
