import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, type ApiCall, unwrap } from '../api/client';
import { saveFile } from '../api/queries';
import { datesOfMonth } from '../i18n/format';
import { locale } from '../i18n/language';
import { ErrorNotice } from '../layout/primitives';
import { messages } from './messages';

interface Props {
  /** The file's name is this, the store and the period. */
  name: string;
  period: string;
  fetchFile: (query: { store?: string; locale?: string }) => ApiCall<Blob>;
  labels: [forSpreadsheet: string, forProgram: string];
}

/** A CSV file of the store: in the page's language for a spreadsheet, or plain for a program. */
function Downloads({ name, period, fetchFile, labels }: Props): ReactNode {
  const store = useAppData().store?.id;
  const download = useMutation({
    mutationFn: async (query: { locale?: string }) =>
      saveFile(
        await unwrap(fetchFile({ ...query, store })),
        `${[name, store, period].filter(Boolean).join('-')}.csv`,
      ),
  });
  return (
    <>
      <button onClick={() => download.mutate({ locale })}>{labels[0]}</button>
      <button onClick={() => download.mutate({})}>{labels[1]}</button>
      {download.error && <ErrorNotice error={download.error} />}
    </>
  );
}

/** The accountant's journal of a month like 2026-12. The detailed one has a row for each bag. */
export function JournalDownload({ month }: { month: string }): ReactNode {
  return (
    <Downloads
      name="journal"
      period={month}
      labels={[messages.forSpreadsheet, messages.forProgram]}
      fetchFile={(query) =>
        api.GET('/api/v1/Closings/Export', {
          params: { query: { ...query, ...datesOfMonth(month), detail: true } },
          parseAs: 'blob',
        })
      }
    />
  );
}

export function ReceiptsDownload({ day }: { day: string }): ReactNode {
  return (
    <Downloads
      name="receipts"
      period={day}
      labels={[messages.receiptsForSpreadsheet, messages.receiptsForProgram]}
      fetchFile={(query) =>
        api.GET('/api/v1/Receipts/Export', {
          params: { query: { ...query, from: day, to: day } },
          parseAs: 'blob',
        })
      }
    />
  );
}
