import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api } from '../api/client';
import { saveFile } from '../api/queries';
import { useShop } from '../api/app-context';
import { Select } from '../forms/field';
import { Form } from '../forms/form';
import { Title } from '../layout/primitives';
import { dayAfter, today } from '../i18n/format';
import { locale } from '../i18n/language';
import { words } from './messages';

const MONTHS = 36;

/** Counted from this month, like 2026-12. */
function monthAt(calendarDay: string, months: number): string {
  const [year, month] = calendarDay.split('-').map(Number);
  return new Date(Date.UTC(year!, month! - 1 + months)).toISOString().slice(0, 7);
}

export function Journal(): ReactNode {
  const { store, timeZone } = useShop();
  const months = Array.from({ length: MONTHS }, (_, ago) => monthAt(today(timeZone), -ago));
  const [month, setMonth] = useState(months[0]!);
  const file = useMutation({
    mutationFn: async (spreadsheetLocale: string | undefined) => {
      const query = {
        store: store?.id,
        from: `${month}-01`,
        to: dayAfter(`${monthAt(month, 1)}-01`, -1),
        locale: spreadsheetLocale,
      };
      const csv = await answer(
        api.GET('/api/v1/Closings/Export', { params: { query }, parseAs: 'blob' }),
      );
      saveFile(csv, `${['journal', store?.id, month].filter(Boolean).join('-')}.csv`);
    },
  });
  const inWordsOf = (name: string): string =>
    new Date(name).toLocaleDateString(locale, { timeZone: 'UTC', year: 'numeric', month: 'long' });
  return (
    <section className="card sheet">
      <Title>{words.journal}</Title>
      <Form
        action={words.forSpreadsheet}
        busy={file.isPending}
        error={file.error}
        onSubmit={() => file.mutate(navigator.language)}
        beside={
          <button type="button" onClick={() => file.mutate(undefined)}>
            {words.forProgram}
          </button>
        }
      >
        <p className="muted">{words.journalHint}</p>
        <Select
          label={words.month}
          value={month}
          options={months.map((name) => [name, inWordsOf(name)])}
          onChange={setMonth}
        />
      </Form>
    </section>
  );
}
