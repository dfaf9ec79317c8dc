import type { ReactNode } from 'react';
import type { Pieces } from '../api/client';
import { common } from '../i18n/common';
import { formatMoney, formatNumber } from '../i18n/format';
import { asTyped, parseCounts, type ParsedCounts, type TypedCounts } from '../numbers/parse';
import { totalValue } from '../numbers/pieces';
import { CountInput } from './field';

export interface CountColumn {
  title: string;
  /** The cells' accessible name, if the title would not tell them from another table's. */
  label?: string;
  /** The counts shown in cells that the user has not edited. */
  proposed?: Pieces;
  typed: TypedCounts | undefined;
  onChange: (typed: TypedCounts) => void;
  getError?: (denomination: number) => string | undefined;
}

interface Props {
  currency: string;
  denominations: number[];
  /** Columns shown before the inputs. */
  readOnly?: { title: string; pieces: Pieces }[];
  inputs?: CountColumn[];
}

export function parseColumn(proposed: Pieces = {}, typed: TypedCounts = {}): ParsedCounts {
  return parseCounts({ ...asTyped(proposed), ...typed });
}

export function ColumnHeaders({ titles }: { titles: string[] }): ReactNode {
  return titles.map((title) => (
    <th scope="col" key={title}>
      {title}
    </th>
  ));
}

/** A row for each denomination, with the value of each column at its foot. */
export function CountsTable({
  currency,
  denominations,
  readOnly = [],
  inputs = [],
}: Props): ReactNode {
  const columns = [
    ...readOnly,
    ...inputs.map(({ title, proposed, typed }) => ({
      title,
      pieces: parseColumn(proposed, typed).pieces,
    })),
  ];
  return (
    <table className="counts">
      <thead>
        <tr>
          <ColumnHeaders titles={[common.piece, ...columns.map(({ title }) => title)]} />
        </tr>
      </thead>
      <tbody>
        {denominations.map((value) => (
          <tr key={value}>
            <th scope="row">{formatMoney(value, currency)}</th>
            {readOnly.map(({ title, pieces }) => (
              <td key={title} className={inputs.length > 0 ? 'muted' : undefined}>
                {formatNumber(pieces[value] ?? 0)}
              </td>
            ))}
            {inputs.map(({ title, label = title, proposed, typed, onChange, getError }, column) => (
              <td key={title}>
                <CountInput
                  label={`${label} ${formatMoney(value, currency)}`}
                  column={column}
                  text={typed?.[value] ?? proposed?.[value]?.toString()}
                  onChange={(text) => onChange({ ...typed, [value]: text })}
                  error={getError?.(value)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{common.value}</th>
          {columns.map(({ title, pieces }, i) => (
            <td
              key={title}
              className={columns.length > 3 && i < readOnly.length ? 'crowded' : undefined}
            >
              {formatMoney(totalValue(pieces), currency)}
            </td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}
