import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { saveFile } from '../api/queries';
import { datesOfMonth } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { messages } from './messages';

/** Downloads the accountant's journal of a month like 2026-12. */
export function JournalDownload({ month }: { month: string }): ReactNode {
  const { store } = useAppData();
  const download = useMutation({
    mutationFn: async (locale: string | undefined) => {
      const query = { store: store?.id, ...datesOfMonth(month), locale };
      const csv = await unwrap(
        api.GET('/api/v1/Closings/Export', { params: { query }, parseAs: 'blob' }),
      );
      saveFile(csv, `${['journal', store?.id, month].filter(Boolean).join('-')}.csv`);
    },
  });
  return (
    <>
      <button onClick={() => download.mutate(navigator.language)}>{messages.forSpreadsheet}</button>
      <button onClick={() => download.mutate(undefined)}>{messages.forProgram}</button>
      {download.error && <Notice tone="bad">{download.error.message}</Notice>}
    </>
  );
}
