import { currenciesWith } from '../../harness/currencies.js';
import { ClosingChain } from '../../src/back-office/audit/closing-chain.js';
import { findFault } from '../../src/back-office/audit/entry-faults.js';
import { LedgerReplay } from '../../src/back-office/audit/ledger-replay.js';
import { LinkAuditService } from '../../src/back-office/audit/link-audit.service.js';
import { ClosingTally } from '../../src/closings/closing-tally.js';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { amount, entry, holdings, lane, stored } from '../support/cash.js';
import { buildService } from '../support/unit.js';

// These are edits by someone who has also mended what an earlier check would notice.

const COIN = { 100: 1 };
const NO_REQUEST = { fingerprint: null };

describe('an edited entry', () => {
  const payoutOf = (asked: number) => ({ payout: { amount: amount(asked), rounding: 0 } });

  it.each(
    [
      ['is a load, though it has the details of a recount', entry('load', { offsets: 1 })],
      ['is a recount that reverses an entry', entry('recount', { reverses: 1 })],
      ['is a load whose pieces go the other way', entry('load', { out: COIN })],
      [
        'has pieces that differ from its request',
        entry('load', { in: COIN }),
        { fingerprint: 'load HUF 100000x2' },
      ],
      ['is a load with payout figures', entry('load', { figures: payoutOf(0) })],
      ['moves more in the cashbox than in all', entry('load', { stacked: COIN })],
      ['is a load that refers to an entry', entry('load', { refersTo: 1 })],
      [
        'owes something, though it paid as ordered',
        entry('payout', { figures: payoutOf(100), owed: amount(100) }),
      ],
      [
        'has an amount that differs from its request',
        entry('payout', { out: COIN, figures: payoutOf(100) }),
        { fingerprint: 'payout HUF  for 50000' },
      ],
    ].map(([fault, edited, row = NO_REQUEST]) => ({ fault, edited, row })),
  )('$fault', ({ fault, edited, row }) => {
    expect(findFault(stored(2, edited, row), currenciesWith())).toBe(fault);
  });

  it('refers to an entry that is no payment', async () => {
    const { service, module } = await buildService(LinkAuditService);
    module.get(LedgerReadRepository).get.mockResolvedValue(stored(1, entry('load')));
    expect(
      await service.findFault(stored(2, entry('correction', { refersTo: 1 }), NO_REQUEST)),
    ).toBe('refers to entry 1, which is no earlier sale, cancel or payout');
  });
});

describe('the second of two closings, edited and sealed anew,', () => {
  const LOADS = [1, 2].map((sequence) =>
    stored(sequence, entry('load', { in: COIN }), {
      balances: `{"HUF":${amount(100 * sequence)}}`,
    }),
  );

  function closingOf(load, previous, { figures: edited = {}, ...columns } = {}) {
    const { sequence } = load;
    const tally = new ClosingTally(sequence - 1, { HUF: amount(100 * (sequence - 1)) }, 'HUF');
    tally.add(load);
    const stock = [['HUF', amount(100), sequence]];
    const closing = {
      number: sequence,
      firstSequence: sequence,
      lastSequence: sequence,
      sealVersion: tally.seal.version,
      previousSeal: previous?.seal ?? null,
      figures: JSON.stringify({ ...tally.closingTotals, currency: 'HUF', stock, ...edited }),
      ...columns,
    };
    return { ...closing, seal: tally.seal.finish(closing) };
  }

  async function faultWith(edit) {
    const first = closingOf(LOADS[0], undefined);
    const closings = [first, closingOf(LOADS[1], first, edit)];
    const chain = await ClosingChain.of(closings.values(), async () => {});
    for (const load of LOADS) await chain.add(load, holdings({ 100: load.sequence }));
    return chain.fault;
  }

  it('is sound if the edit changes nothing', async () => {
    expect(await faultWith({})).toBeUndefined();
  });

  it.each([
    ['is missing: the next is 3', { number: 3 }],
    ['does not begin where the one before ends', { firstSequence: 1 }],
    ['has totals that its entries do not add up to', { figures: { sales: 1 } }],
    ['has a stock that its entries do not add up to', { figures: { stock: [] } }],
  ])('%s', async (fault, edit) => {
    expect(await faultWith(edit)).toBe(`closing 2 ${fault}`);
  });
});

describe('a cashbox of two coins, from which version 1.0 withdrew one before a load,', () => {
  function faultsWith(inCashbox: number) {
    const replay = new LedgerReplay();
    const entries = [
      entry('load', { in: { 100: 2 }, stacked: { 100: 2 } }),
      entry('withdrawal', { out: COIN }),
      entry('load', { in: { 100: 2 } }),
    ];
    entries.forEach((each, at) => replay.add(stored(at + 1, each)));
    const places = { recycler: { 100: 3 - inCashbox }, cashbox: { 100: inCashbox } };
    return replay.compare(lane({ ...places, lastSequence: 3, lastEntryAtMs: 0 }), new Map());
  }

  it.each([1, 2])('may hold %d, since that version did not say where it took from', (count) => {
    expect(faultsWith(count)).toEqual([]);
  });

  it('may not hold more than was ever put there', () => {
    expect(faultsWith(3)).toEqual(['HUF 100: the ledger puts 1 in the cashbox, the stock 3']);
  });
});
