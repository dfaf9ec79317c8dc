import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { refusal } from '../support/api.js';
import { sharedApp, startApp } from '../support/app.js';

const QUOTE = 'Checkout/Quote';
const CLEAN = '{"inserted": {"0.5": 3}, "price": 621, "currency": "EUR"}';
const JSON_TYPE = 'application/json';
const utf16 = (body) => Buffer.from(body, 'utf16le');

describe('what clients really send', () => {
  const service = sharedApp();

  it.each([
    [
      'a path in other letter case, with a trailing slash',
      '/API/V1/checkout/QUOTE/',
      CLEAN,
      JSON_TYPE,
    ],
    ['version 1.0 in the path', '/api/v1.0/Checkout/Quote?MACHINE=Default', CLEAN, JSON_TYPE],
    [
      'names in other letter case',
      QUOTE,
      '{"Inserted": {"0.50": 3.0}, "PRICE": "621", "Currency": "eur"}',
      JSON_TYPE,
    ],
    [
      'numbers as text, or with an exponent',
      QUOTE,
      '{"inserted": {"0.5": "3"}, "price": 6.21e2, "currency": 1}',
      JSON_TYPE,
    ],
    ['a floating-point error', QUOTE, CLEAN.replace('621', '621.0000000000001'), JSON_TYPE],
    ['a byte-order mark', QUOTE, `\uFEFF${CLEAN}`, JSON_TYPE],
    ['UTF-16 with a byte-order mark', QUOTE, utf16(`\uFEFF${CLEAN}`), JSON_TYPE],
    ['big-endian UTF-16', QUOTE, utf16(`\uFEFF${CLEAN}`).swap16(), JSON_TYPE],
    ['UTF-16 that the content type names', QUOTE, utf16(CLEAN), 'application/json; charset=utf-16'],
    ['a content type in other letter case', QUOTE, CLEAN, 'Application/JSON;charset=UTF-8'],
    ['the content type of JSON Patch', QUOTE, CLEAN, 'application/json-patch+json'],
    ['any content type that ends in +json', QUOTE, CLEAN, 'application/*+json'],
  ])('is read like the clean request, with %s', async (_, path, body, type) => {
    const { api } = service;
    const reply = await api.send('POST', path, body, { 'content-type': type });
    expect(reply.body).toEqual(await api.ok('POST', QUOTE, CLEAN));
  });

  it.each([null, 0, '0', 'huf'])('means forints with a currency of %j', async (currency) => {
    const quote = await service.api.ok('POST', QUOTE, { inserted: {}, price: 0, currency });
    expect(quote.currency).toBe('HUF');
  });

  it('means euros with a Currency of 1 in the query', async () => {
    const lane = await service.newLane();
    await lane.ok('POST', 'stock?Currency=1', { 2: 1 });
    expect(await lane.stock('eur')).toEqual({ 2: 1 });
  });
});

describe('what a guess could misread', () => {
  const service = sharedApp();
  afterEach(async () => expect(await service.api.ledger()).toEqual([]));

  it.each(
    [
      ['Checkout', CLEAN.replace('currency', 'curency'), /"curency" is unknown/],
      ['Checkout?currency=EUR', CLEAN, /"currency" is unknown/],
      ['Stock?curency=EUR', '{"5": 1}', /"curency" is unknown/],
      ['Stock?currency=EUR&Currency=HUF', '{"5": 1}', /given twice/],
      ['Stock', '{"5": 1, "5.0": 1}', /two spellings/],
      ['Stock', '{"5": 1, "5": 2}', /"5" is given twice/],
      ['Checkout', '{"inserted": {}, "price": 0, "Price": 9}', /"price" is given twice/],
      ['Checkout', '{"inserted": {}, "price": "3,200"}', /price.*"3,200"/],
      ['Checkout', '{"inserted": {}, "price": "3 200"}', /price.*"3 200"/],
      ['Checkout', '{"inserted": {}}', /price is required/],
      ['Checkout', '{"inserted": {}, "price": 0, "currency": true}', /currency must be/],
      ['Checkout', '{"inserted": {"constructor": 1}, "price": 0}', /denomination constructor/],
      ['Stock', '{"__proto__": 1}', /denomination __proto__/],
      ['Stock', '{"10.000": 1}', /ambiguous: write 10 or 10000/],
      ['Stock', '{"100": "1.000"}', /count 1.000 is ambiguous: write 1 or 1000/],
      ['Checkout', '{"inserted": {"1000": 3}, "price": "3.200", "dispensed": {}}', /ambiguous/],
      ['Payout', '{"amount": "1.085"}', /write 1.0850 or 1085/],
      ['Stock/Recount', '{"100": "12.000"}', /ambiguous/],
      ['Checkout', '{"inserted": {"5000": 1}, "price": "3.200"}', /ambiguous: write 3.2 or 3200/],
      ['Checkout', '{"inserted": {"10": 1}, "price": "3.200", "currency": "EUR"}', /ambiguous/],
      ['Stock', '{"3": 1, "100": -2}', /denomination 3 is not/],
      ['Checkout', '{"inserted": {}, "price": 1e400}', /not Infinity/],
      ['Stock', '{"1,000": 1}', /denomination 1,000/],
      ['Stock', '{"5": "1,000"}', /invalid: 1,000/],
      ['Stock', '{"5": 1,}', /not valid JSON.*line 1/],
      ['Stock', '['.repeat(10_000), /nested too deeply/],
      ['Stock', Buffer.from([0x7b, 0xe9, 0x7d]), /not UTF-8/],
      ['Stock', '[]', /JSON object/],
      ['Stock', '', /no body/],
      ['%zz', '{}', /not a valid URL/],
    ].map(([path, body, detail]) => ({ path, body, detail })),
  )('is refused at $path with the cause $detail', async ({ path, body, detail }) => {
    expect(await service.api.post(path, body)).toMatchObject({
      status: 400,
      body: { detail: expect.stringMatching(detail) },
    });
  });

  it('is refused at a mistyped path', async () => {
    expect(await service.api.post('Stok', {})).toMatchObject(refusal(404, 'NOT_FOUND'));
  });

  it.each(['text/plain', 'application/x-www-form-urlencoded', 'nonsense'])(
    'is refused with the content type %s',
    async (type) => {
      expect(
        await service.api.send('POST', 'Stock', '{"5": 1}', { 'content-type': type }),
      ).toMatchObject(refusal(415, 'UNSUPPORTED_MEDIA_TYPE'));
    },
  );
});

it('takes a body of at most 16,384 bytes', async () => {
  const { api } = await startApp();
  expect(await api.post('Stock', '{}'.padEnd(16_385))).toMatchObject(
    refusal(413, 'BODY_TOO_LARGE'),
  );
  expect((await api.post('Stock', '{}'.padEnd(16_384))).status).toBe(200);
  expect(await api.ledger()).toHaveLength(1);
});

describe('a number with a point and three digits', () => {
  const service = sharedApp();

  it('is read where only one reading can be meant', async () => {
    const lane = await service.newLane();
    await lane.load({ 5: 1, 20: 1, 50: 1 });
    expect((await lane.ok('POST', QUOTE, { inserted: { 200: 1 }, price: '125.000' })).price).toBe(
      125,
    );
    expect(await lane.ok('GET', 'BlockedBills?price=125.000')).toContain(200);
    expect((await lane.get('Ledger?limit=100.000')).status).toBe(200);
  });

  it.each([
    ['GET', 'BlockedBills?price=3.200', undefined],
    ['GET', 'Ledger?limit=1.000', undefined],
    ['GET', 'FloatPlan?sales=2.000', undefined],
    ['PUT', 'Machines/a', { cashboxOnly: ['10.000'] }],
    ['PUT', 'Machines/a', { maxChangePieces: '1.000' }],
  ])('is refused as ambiguous in %s %s %j', async (method, path, body) => {
    expect(await service.api.send(method, path, body)).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /ambiguous/),
    );
  });
});

it.each([
  ['not HTTP\r\n\r\n', /not valid HTTP/],
  [
    'POST /api/v1/Stock HTTP/1.1\r\nHost: a\r\nConnection: close\r\nIdempotency-Key: a\r\nIdempotency-Key: a\r\n' +
      'Content-Type: application/json\r\nContent-Length: 2\r\n\r\n{}',
    /given twice/,
  ],
])('answers the bytes %j with a problem', async (bytes, detail) => {
  const { api } = await startApp();
  const socket = connect(Number(new URL(api.url).port), '127.0.0.1');
  socket.write(bytes);
  const [head, body] = (await text(socket)).split('\r\n\r\n');
  expect(head).toMatch(/^HTTP\/1.1 400[^]*problem\+json/);
  expect(JSON.parse(body).detail).toMatch(detail);
});
