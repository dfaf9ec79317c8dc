import type { ReactNode } from 'react';
import type { Pieces } from '../api/client';
import { worth } from '../numbers/pieces';
import { asTyped, readCounts, type TypedCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import { money, number } from '../i18n/format';
import { CountInput } from './field';

export interface CountColumn {
  title: string;
  /** Names its cells, where the title alone would not tell them from another table's. */
  label?: string;
  /** What is shown where nobody has typed. */
  proposed?: Pieces;
  typed: TypedCounts | undefined;
  onChange: (typed: TypedCounts) => void;
  faultOf?: (denomination: number) => string | undefined;
}

interface Props {
  currency: string;
  denominations: number[];
  /** What the books say, shown before the inputs. */
  known?: { title: string; pieces: Pieces }[];
  inputs?: CountColumn[];
}

export function readColumn(
  proposed: Pieces = {},
  typed: TypedCounts = {},
): ReturnType<typeof readCounts> {
  return readCounts({ ...asTyped(proposed), ...typed });
}

/** A row for each denomination, with the value of each column at its foot. */
export function CountsTable({
  currency,
  denominations,
  known = [],
  inputs = [],
}: Props): ReactNode {
  const columns = [
    ...known,
    ...inputs.map(({ title, proposed, typed }) => ({
      title,
      pieces: readColumn(proposed, typed).pieces,
    })),
  ];
  return (
    <table className="counts">
      <thead>
        <tr>
          <th scope="col">{common.piece}</th>
          {columns.map(({ title }) => (
            <th scope="col" key={title}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {denominations.map((value) => (
          <tr key={value}>
            <th scope="row">{money(value, currency)}</th>
            {known.map(({ title, pieces }) => (
              <td key={title} className={inputs.length > 0 ? 'muted' : undefined}>
                {number(pieces[value] ?? 0)}
              </td>
            ))}
            {inputs.map(({ title, label = title, proposed, typed, onChange, faultOf }, column) => (
              <td key={title}>
                <CountInput
                  label={`${label} ${money(value, currency)}`}
                  column={column}
                  text={typed?.[value] ?? proposed?.[value]?.toString()}
                  onChange={(text) => onChange({ ...typed, [value]: text })}
                  fault={faultOf?.(value)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{common.value}</th>
          {columns.map(({ title, pieces }, at) => (
            <td
              key={title}
              className={columns.length > 3 && at < known.length ? 'crowded' : undefined}
            >
              {money(worth(pieces), currency)}
            </td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}
