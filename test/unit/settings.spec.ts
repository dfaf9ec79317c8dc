import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSettings } from '../../src/platform/config/settings.js';
import { scratchFolder } from '../support/scratch.js';

function load(environment = {}, files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return loadSettings(environment, folder);
}

const currency = (settings, code) => settings.money.currencies.find((found) => found.code === code);
const appSettings = (options) =>
  JSON.stringify({ Logging: { Level: 'Debug' }, MoneyOptions: options });
const EURO_AT_400 = {
  'appsettings.json': appSettings({ CurrencyValueInDefaultCurrency: { EUR: 400 } }),
};

it('has defaults', () => {
  expect(load()).toMatchObject({
    profile: 'SQLite',
    http: { host: 'localhost', port: 5041 },
    migrationsRun: true,
    money: { solver: 'fewest', defaultCurrency: 'HUF', rounding: { step: 5000, target: 'change' } },
  });
});

it('has the same defaults as .env.example spells out', () => {
  const example = readFileSync('.env.example', 'utf8').replace(/^# ([A-Z_]+=)/gm, '$1');
  expect(load({}, { '.env': example })).toEqual({ ...load(), database: expect.anything() });
});

it('binds the even solver on Postgres, unless CHANGE_SOLVER says otherwise', () => {
  const postgres = { DATABASE: 'postgres', DATABASE_URL: 'postgres://localhost/tills' };
  expect(load(postgres).money.solver).toBe('even');
  expect(load({ ...postgres, CHANGE_SOLVER: 'FEWEST' }).money.solver).toBe('fewest');
});

it.each([
  [{ DATABASE_URL: 'postgres://u:hunter2@db/tills' }, {}, /DATABASE_URL.*DATABASE=Postgres/],
  [{ DATABASE: 'InMemory', DATABASE_FILE: 'a.db' }, {}, /DATABASE_FILE is ignored/],
  [{ OPERATOR_KEY: 'sixteen-letters!', ALLOW_ANONYMOUS: 'true' }, {}, /ALLOW_ANONYMOUS is ignored/],
  [{ DATABSE: 'Postgres' }, {}, /DATABSE.*mean DATABASE\?/],
  [{}, { '.env': 'OPERATER_KEY=hunter2' }, /OPERATER_KEY.*mean OPERATOR_KEY\?/],
  [
    {},
    { '.env': 'OPERATOR_KEY=#hunter2\nPORT=1 # a\nHOST="localhost"#b' },
    /OPERATOR_KEY on line 1.*quotes/,
  ],
  [{}, { '.env': 'PROT=80' }, /mean PORT\?/],
  [{}, { '.env': 'SHOP=7' }, /SHOP \(.env\) is no setting, and is ignored\.$/],
  [{}, { '.env': 'RATE_EUR=1\nrate_eur=2' }, /RATE_EUR on line 1/],
  [{}, { 'appsettings.json': '{"MoneyOption": {}}' }, /mean MoneyOptions/],
  [{ DEFAULT_CURRENCY: 'EUR' }, EURO_AT_400, /is ignored, since it is in HUF/],
])('warns of what it ignores in %j and %j', (environment, files, warning) => {
  const { warnings } = load({ HOME: '/', HOSTS: 'a', DATABASE_USER: 'b', ...environment }, files);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(warnings[0]).not.toContain('hunter2');
});

it.each([
  [':europe/budapest', 'Europe/Budapest'],
  ['/usr/share/zoneinfo/Europe/Budapest', 'Europe/Budapest'],
  ['JST-9', 'Etc/GMT-9'],
  ['UTC0', 'UTC'],
])('reads TZ=%s as %s', (TZ, zone) => {
  expect(load({ TZ }).time.timeZone).toBe(zone);
});

it('reads the points in a list of denominations as decimal points when the list is then in order', () => {
  const settings = load({ DENOMINATIONS_KWD: '0.250,0.500,1.000,5.000' });
  expect(currency(settings, 'KWD').denominations).toEqual([250, 500, 1000, 5000]);
});

describe('in a file saved in a Windows code page', () => {
  const saved = (text) => Buffer.from(text, 'latin1');

  it('ignores accents in comments', () => {
    const settings = load(
      {},
      {
        '.env': saved('# árfolyam\r\nRATE_EUR=390 # pénz\r\n'),
        'appsettings.json': saved('{ // pénz\r\n"MoneyOptions": { /* é */ } }'),
      },
    );
    expect(currency(settings, 'EUR').rate).toBe(390e6);
  });

  it.each([
    ['.env', '# á\nDATABASE_FILE=pénz.db', /line 2.*UTF-8/],
    ['appsettings.json', '{ /* á\n */\n"a": "é" }', /line 3.*UTF-8/],
  ])('refuses an accent in a value of %s', (name, content, message) => {
    expect(() => load({}, { [name]: saved(content) })).toThrow(message);
  });
});

describe('of several sources', () => {
  const bothFiles = { ...EURO_AT_400, '.env': 'RATE_EUR=401' };

  it.each([
    ['appsettings.json over the default', {}, EURO_AT_400, 400e6],
    ['.env over appsettings.json', {}, bothFiles, 401e6],
    ['the environment over both files', { RATE_EUR: '402' }, bothFiles, 402e6],
  ])('puts %s', (_, environment, files, rate) => {
    expect(currency(load(environment, files), 'EUR').rate).toBe(rate);
  });
});

describe('with another default currency', () => {
  const inDollars = () =>
    load({ DEFAULT_CURRENCY: 'usd', DENOMINATIONS_USD: '1, 0.25' }, EURO_AT_400);

  it('keeps no rate that was meant for forints', () => {
    expect(currency(inDollars(), 'EUR').rate).toBeNull();
  });

  it('gives that currency the rate 1', () => {
    expect(currency(inDollars(), 'USD')).toEqual({
      code: 'USD',
      denominations: [250, 1000],
      rate: 1e6,
    });
  });

  it('rounds to its smallest piece', () => {
    expect(inDollars().money.rounding.step).toBe(250);
  });
});

it.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('reads files from Windows, in %s', (_name, encode) => {
  const settings = load(
    {},
    {
      '.env': encode('RATE_EUR=389,47\r\n# árfolyam\r\nport = 8080\r\n'),
      'appsettings.json': encode(
        '{ // pénz\r\n "moneyoptions": { "defaultcurrency": "huf", /* few */\r\n' +
          '"ACCEPTABLEDENOMINATIONS": { "huf": [10, "20", 50,], }, },\r\n}',
      ),
    },
  );
  expect(settings.http.port).toBe(8080);
  expect(currency(settings, 'EUR').rate).toBe(389_470_000);
  expect(currency(settings, 'HUF').denominations).toEqual([10_000, 20_000, 50_000]);
});

it.each([
  [{ RATE_EUR: '1,000' }, /RATE_EUR.*ambiguous/],
  [{ RATE_EUR: '0.1234567' }, /RATE_EUR.*6 decimals/],
  [{ RATE_USD: '350' }, /RATE_USD.*not one of the currencies/],
  [{ RATE_EURO: '350' }, /RATE_EURO/],
  [{ RATE_HUF: '2' }, /RATE_HUF.*default currency/],
  [{ DENOMINATIONS_HUF: '5,10,1,000' }, /DENOMINATIONS_HUF.*"000"/],
  [{ DENOMINATIONS_EUR: '2,5; 10' }, /DENOMINATIONS_EUR.*"2,5"/],
  [{ DENOMINATIONS_EUR: '2,5 10' }, /DENOMINATIONS_EUR.*"5 10"/],
  [{ DENOMINATIONS_HUF: '200,500,1.000,2.000' }, /write 200,500,1000,2000/],
  [{ DENOMINATIONS_HUF: '10.000 5.000 500 10' }, /write 10000,5000,500,10/],
  [{ ROUNDING_MODE: 'customer' }, /ROUNDING_MODE.*only with ROUNDING_TARGET=price/],
  [{ ROUNDING_NEVER_FREE: 'true' }, /ROUNDING_NEVER_FREE.*only with/],
  [{ TZ: 'Budapest/Europe' }, /TZ.*not a time zone/],
  [{ TZ: 'BST' }, /TZ.*abbreviation/],
  [{ TZ: 'ist' }, /TZ.*abbreviation/],
  [{ TZ: 'CET-1CEST' }, /TZ.*not a time zone/],
  [{ DENOMINATIONS_HUF: '5,10,5' }, /listed twice/],
  [{ DENOMINATIONS_HUF: ',' }, /list 1 to 64/],
  [{ DENOMINATIONS_EURO: '1' }, /three letters/],
  [{ DEFAULT_CURRENCY: 'USD' }, /set DENOMINATIONS_USD/],
  [{ DATABASE: 'Postgres' }, /DATABASE_URL/],
  [{ HOST: '0.0.0.0' }, /HOST.*OPERATOR_KEY/],
  [{ HOST: '127.example.com' }, /HOST.*OPERATOR_KEY/],
  [{ CORS_ORIGINS: 'kiosk.example.com' }, /CORS_ORIGINS/],
])('refuses %j', (environment, message) => {
  expect(() => load(environment)).toThrow(message);
});

it.each([
  ['.env', 'RATE_EUR 390', /\.env.*line 1 is not NAME=value/],
  [
    'appsettings.json',
    '{"MoneyOptions": {"AcceptableDenominations": {"HUF": [200, 500, 1.000]}}}',
    /write 200,500,1000/,
  ],
  ['appsettings.json', '{\n"MoneyOptions": }', /appsettings\.json.*line 2/],
  ['appsettings.json', appSettings({ DefaultCurency: 'EUR' }), /unknown key DEFAULTCURENCY/],
  ['appsettings.json', appSettings({ AcceptableDenominations: { HUF: ['2,5'] } }), /"2,5"/],
])('refuses a %s that holds %j', (name, content, message) => {
  expect(() => load({}, { [name]: content })).toThrow(message);
});

it.each([{ ALLOW_ANONYMOUS: 'True' }, { OPERATOR_KEY: 'sixteen-letters!' }])(
  'allows a host beyond loopback with %j',
  (environment) => {
    expect(load({ HOST: '0.0.0.0', ...environment }).http.host).toBe('0.0.0.0');
  },
);

it('names a bad DATABASE once, although the choice of a solver reads it too', () => {
  expect(() => load({ DATABASE: 'Oracle' })).toThrow(
    /^The settings are not valid:\n {2}DATABASE .*$/,
  );
});

describe('with several bad settings', () => {
  const bad = {
    DATABASE: 'Postgres',
    DATABASE_URL: 'mysql://u:hunter2@db',
    PORT: 'x',
    OPERATOR_KEY: 'hunter2',
  };

  it('names them all at once', () => {
    expect(() => load(bad)).toThrow(/DATABASE_URL[^]*PORT[^]*OPERATOR_KEY/);
  });

  it('repeats no secret', () => {
    expect(() => load(bad)).not.toThrow(/hunter2/);
  });
});

describe('MAX_RATE_CHANGE', () => {
  it.each([
    ['10', 10_000],
    ['10 %', 10_000],
    ['7,5%', 7500],
  ])('reads %s as percent', (MAX_RATE_CHANGE, thousandths) => {
    expect(load({ MAX_RATE_CHANGE }).money.maxRateChange).toBe(thousandths);
  });

  it.each(['0', '-5', 'ten'])('refuses %s', (MAX_RATE_CHANGE) => {
    expect(() => load({ MAX_RATE_CHANGE })).toThrow(/MAX_RATE_CHANGE.*not a number above 0/);
  });
});
