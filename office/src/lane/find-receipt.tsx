import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData, useLaneName } from '../api/app-context';
import { nullOn } from '../api/client';
import { FETCH_ONCE, fetchMachine, fetchMachines } from '../api/queries';
import type { Entry, Machine, Schemas } from '../api/types';
import { Summary } from '../forms/confirm-dialog';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { changeCurrencyOf } from '../i18n/describe-entry';
import { formatMoney } from '../i18n/format';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { EntryList, fetchThreads, stillOwed, type Thread } from './entry-list';
import { messages } from './messages';
import { fetchReceipt, findByKey, ReceiptSearch } from './receipt-search';

const MAX_LANES = 500;
const BATCH_SIZE = 5;

interface LaneThreads {
  machine: Pick<Machine, 'id' | 'name' | 'safe' | 'store'>;
  threads: Thread[];
  /** The lane is in another store now, and its ledger with it. So what it still owes is not known. */
  hasMoved?: boolean;
}

interface Found {
  receipt?: Schemas['ReceiptDto'] & { number: string };
  lanes: LaneThreads[];
  isPartial?: boolean;
}

async function fetchLaneThreads(id: string, entries: Entry[]): Promise<LaneThreads> {
  const machine = await fetchMachine(id).catch(nullOn(403));
  if (machine) return { machine, threads: await fetchThreads(id, entries) };
  const threads = entries.map((entry) => ({ entry: { ...entry, owed: 0 }, followUps: [] }));
  return { machine: { id, name: null, safe: false, store: null }, threads, hasMoved: true };
}

async function searchByNumber(number: string): Promise<Found | undefined> {
  const receipt = await fetchReceipt(number);
  if (!receipt || (receipt.entries.length === 0 && !receipt.paid && !receipt.refunded)) return;
  const lanes: LaneThreads[] = [];
  for (const id of new Set(receipt.entries.map(({ machine }) => machine))) {
    const payments = receipt.entries.filter(({ machine }) => machine === id);
    lanes.push(
      await fetchLaneThreads(
        id,
        payments.map(({ entry }) => entry),
      ),
    );
  }
  return { receipt: { ...receipt, number }, lanes };
}

/** Keys are scoped to a machine, so every machine is searched. */
async function searchByKey(
  key: string,
  store: string | undefined,
  signal: AbortSignal,
): Promise<Found> {
  const { machines, next } = await fetchMachines(store, MAX_LANES);
  const lanes: LaneThreads[] = [];
  for (let i = 0; i < machines.length && !signal.aborted; i += BATCH_SIZE) {
    const lookups = machines.slice(i, i + BATCH_SIZE).map(async (machine) => ({
      machine,
      threads: await fetchThreads(machine.id, await findByKey(machine.id, key)),
    }));
    lanes.push(...(await Promise.all(lookups)).filter(({ threads }) => threads.length > 0));
  }
  const { receipt, refundOf } = lanes.length === 1 ? lanes[0]!.threads[0]!.entry : {};
  const number = refundOf ?? receipt;
  return (number && (await searchByNumber(number))) || { lanes, isPartial: next !== null };
}

export function FindReceipt(): ReactNode {
  const { store } = useAppData();
  const laneName = useLaneName();
  // The search is a draft, so that it is still there after a visit to the lane.
  const [{ text, round }, update] = useDraft('find', { text: '', round: 0 });
  const query = useQuery({
    queryKey: ['receipt', store?.id, text, round],
    queryFn: async ({ signal }) =>
      (await searchByNumber(text)) ?? searchByKey(text, store?.id, signal),
    enabled: text !== '',
    ...FETCH_ONCE,
  });
  return (
    <section className="card medium">
      <PageTitle>{messages.findReceipt}</PageTitle>
      <ReceiptSearch
        initial={text}
        onSearch={(typed) => update({ text: typed, round: round + 1 })}
      />
      {text && (
        <QueryResult query={query}>
          {({ receipt, lanes, isPartial }) => (
            <>
              {receipt && <ReceiptSums receipt={receipt} lanes={lanes} />}
              {lanes.length === 0 && (
                <p role="status">{receipt ? messages.inOtherStores : messages.notFound}</p>
              )}
              {lanes.map(({ machine, threads }) => (
                <div key={machine.id}>
                  <h2>
                    <Link href={`/lanes/${machine.id}`}>{laneName(machine)}</Link>
                  </h2>
                  <EntryList machine={machine} threads={threads} />
                </div>
              ))}
              {isPartial && <Notice tone="plain">{messages.searchedSome(MAX_LANES)}</Notice>}
            </>
          )}
        </QueryResult>
      )}
    </section>
  );
}

function ReceiptSums({ receipt, lanes }: Required<Omit<Found, 'isPartial'>>): ReactNode {
  const { code } = useAppData().defaultCurrency;
  const { number, paid, refunded, refundable } = receipt;
  const owed = lanes
    .flatMap(({ threads }) => threads)
    .filter(({ entry }) => (changeCurrencyOf(entry) ?? code) === code)
    .map((thread) => Math.max(0, stillOwed(thread)));
  const isOwedKnown = lanes.length > 0 && !lanes.some(({ hasMoved }) => hasMoved);
  return (
    <>
      <h2>{common.receipt(number)}</h2>
      <Summary
        rows={[
          [messages.paid, formatMoney(paid, code)],
          [messages.refunded, formatMoney(refunded, code)],
          [
            refundable < 0 ? messages.refundedTooMuch : messages.refundable,
            formatMoney(Math.abs(refundable), code),
          ],
          [messages.changeOwed, isOwedKnown ? formatMoney(sum(owed), code) : common.notKnown],
        ]}
      />
    </>
  );
}
