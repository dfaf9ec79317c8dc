import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { saveFile } from '../api/queries';
import { Select } from '../forms/field';
import { Form } from '../forms/form';
import { addDays, today } from '../i18n/format';
import { locale } from '../i18n/language';
import { PageTitle } from '../layout/primitives';
import { messages } from './messages';

const MONTHS = 36;

/** Returns a month in the form 2026-12. */
function addMonths(calendarDay: string, months: number): string {
  const [year, month] = calendarDay.split('-').map(Number);
  return new Date(Date.UTC(year!, month! - 1 + months)).toISOString().slice(0, 7);
}

export function Journal(): ReactNode {
  const { store, timeZone } = useAppData();
  const months = Array.from({ length: MONTHS }, (_, ago) => addMonths(today(timeZone), -ago));
  const [month, setMonth] = useState(months[0]!);
  const download = useMutation({
    mutationFn: async (spreadsheetLocale: string | undefined) => {
      const query = {
        store: store?.id,
        from: `${month}-01`,
        to: addDays(`${addMonths(month, 1)}-01`, -1),
        locale: spreadsheetLocale,
      };
      const csv = await unwrap(
        api.GET('/api/v1/Closings/Export', { params: { query }, parseAs: 'blob' }),
      );
      saveFile(csv, `${['journal', store?.id, month].filter(Boolean).join('-')}.csv`);
    },
  });
  const formatMonth = (name: string): string =>
    new Date(name).toLocaleDateString(locale, { timeZone: 'UTC', year: 'numeric', month: 'long' });
  return (
    <section className="card medium">
      <PageTitle>{messages.journal}</PageTitle>
      <Form
        action={messages.forSpreadsheet}
        busy={download.isPending}
        error={download.error}
        onSubmit={() => download.mutate(navigator.language)}
        extraButtons={
          <button type="button" onClick={() => download.mutate(undefined)}>
            {messages.forProgram}
          </button>
        }
      >
        <p className="muted">{messages.journalHint}</p>
        <Select
          label={messages.month}
          value={month}
          options={months.map((name) => [name, formatMonth(name)])}
          onChange={setMonth}
        />
      </Form>
    </section>
  );
}
