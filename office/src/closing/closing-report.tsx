import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api, type Machine } from '../api/client';
import { counted, longDate, today } from '../words/format';
import { Loaded, Notice } from '../layout/notice';
import { useShop } from '../api/shop';
import { DateChoice, TotalsTable } from './totals';

const DOWNLOAD_START_MS = 60_000;

/** A plain link could not carry the key. */
async function download(machine: string, date: string): Promise<void> {
  const query = { machine, from: date, to: date, locale: navigator.language };
  const file = await answer(
    api.GET('/api/v1/Ledger/Export', { params: { query }, parseAs: 'blob' }),
  );
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), {
    href,
    download: `ledger-${machine}-${date}.csv`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}

export function ClosingReport({ machine }: { machine: Machine }): ReactNode {
  const { timeZone } = useShop();
  const [date, setDate] = useState(() => today(timeZone));
  const summary = useQuery({
    queryKey: ['summary', machine.id, date],
    queryFn: () =>
      answer(
        api.GET('/api/v1/Ledger/Summary', {
          params: { query: { machine: machine.id, from: date, to: date } },
        }),
      ),
  });
  const file = useMutation({ mutationFn: () => download(machine.id, date) });
  return (
    <>
      <div className="actions">
        <DateChoice date={date} onChange={setDate} />
        <button onClick={() => window.print()}>Print</button>
        <button onClick={() => file.mutate()}>Download the spreadsheet</button>
      </div>
      {file.error && <Notice tone="bad">{file.error.message}</Notice>}
      <Loaded query={summary}>
        {({ sales, currencies }) => (
          <>
            <p>
              {longDate(date)} ({timeZone}): {counted(sales, 'sale')}, and{' '}
              {counted(machine.openDifferences, 'difference')} open now.
            </p>
            <TotalsTable currencies={currencies} />
            <p className="signatures">
              <span>Counted by</span>
              <span>Checked by</span>
            </p>
          </>
        )}
      </Loaded>
    </>
  );
}
