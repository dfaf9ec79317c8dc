import type { ReactNode } from 'react';
import type { Pieces } from '../api/client';
import { CountInput } from './field';
import { money, number } from '../words/format';
import { worth } from '../numbers/pieces';
import { readCounts, type TypedCounts } from '../numbers/typed-numbers';

export interface CountColumn {
  title: string;
  counts: TypedCounts;
  onChange: (counts: TypedCounts) => void;
  faultOf: (denomination: number) => string | undefined;
}

interface Props {
  currency: string;
  denominations: number[];
  /** What the books say, shown before the inputs. */
  known: { title: string; pieces: Pieces }[];
  inputs: CountColumn[];
  /** Worked out from the inputs. */
  result?: { title: string; cell: (denomination: number) => ReactNode; total: ReactNode };
}

/** A row for each denomination, with the value of each column at its foot. */
export function CountsTable({ currency, denominations, known, inputs, result }: Props): ReactNode {
  const columns = [
    ...known,
    ...inputs.map(({ title, counts }) => ({ title, pieces: readCounts(counts).pieces })),
  ];
  return (
    <table className="counts">
      <thead>
        <tr>
          <th scope="col">Piece</th>
          {columns.map(({ title }) => (
            <th scope="col" key={title}>
              {title}
            </th>
          ))}
          {result && <th scope="col">{result.title}</th>}
        </tr>
      </thead>
      <tbody>
        {denominations.map((value) => (
          <tr key={value}>
            <th scope="row">{money(value, currency)}</th>
            {known.map(({ title, pieces }) => (
              <td key={title} className="muted">
                {number(pieces[value] ?? 0)}
              </td>
            ))}
            {inputs.map(({ title, counts, onChange, faultOf }) => (
              <td key={title}>
                <CountInput
                  label={`${title} ${money(value, currency)}`}
                  denomination={value}
                  counts={counts}
                  onChange={onChange}
                  fault={faultOf(value)}
                />
              </td>
            ))}
            {result && <td>{result.cell(value)}</td>}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Value</th>
          {columns.map(({ title, pieces }, at) => (
            <td
              key={title}
              className={known.length > 1 && at < known.length ? 'crowded' : undefined}
            >
              {money(worth(pieces), currency)}
            </td>
          ))}
          {result && <td>{result.total}</td>}
        </tr>
      </tfoot>
    </table>
  );
}
