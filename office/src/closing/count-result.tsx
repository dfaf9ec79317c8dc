import type { ReactNode } from 'react';
import type { Pieces } from '../api/types';
import type { SummaryRow } from '../forms/confirm-dialog';
import { common } from '../i18n/common';
import { formatMoney, formatNumber, formatSigned } from '../i18n/format';
import { Notice, TableHead } from '../layout/primitives';
import {
  isEmpty,
  mergeDenominations,
  subtractPieces,
  totalValue,
  valueDifference,
} from '../numbers/pieces';
import { type CountSection, describeDifference } from './count-sections';

interface ComparisonTableProps {
  currency: string;
  expected: Pieces;
  counted: Pieces;
}

/** The totals have rows of their own, so that the table fits a phone and a receipt roll. */
export function ComparisonTable({ currency, expected, counted }: ComparisonTableProps): ReactNode {
  const difference = valueDifference(counted, expected);
  const values: SummaryRow[] = [
    [common.expected, formatMoney(totalValue(expected), currency)],
    [common.counted, formatMoney(totalValue(counted), currency)],
    [common.difference, formatMoney(difference, currency, true)],
  ];
  return (
    <table className="comparison">
      <TableHead titles={[common.piece, common.expected, common.counted]}>
        <th scope="col" aria-label={common.difference}>
          ±
        </th>
      </TableHead>
      <tbody>
        {mergeDenominations([], expected, counted).map((value) => {
          const [inBooks = 0, found = 0] = [expected[value], counted[value]];
          return (
            <tr key={value}>
              <th scope="row">{formatMoney(value, currency)}</th>
              <td>{formatNumber(inBooks)}</td>
              <td>{formatNumber(found)}</td>
              <td>{found !== inBooks && <strong>{formatSigned(found - inBooks)}</strong>}</td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        {values.map(([label, figure]) => (
          <tr key={label}>
            <th scope="row" colSpan={2}>
              {label}
            </th>
            <td colSpan={2}>{figure}</td>
          </tr>
        ))}
      </tfoot>
    </table>
  );
}

export function CountResult({ section }: { section: CountSection }): ReactNode {
  const { title, currency, expected, pieces: counted, isCounted } = section;
  const differs =
    isCounted &&
    !isEmpty({ ...subtractPieces(counted, expected), ...subtractPieces(expected, counted) });
  return (
    <Notice tone={differs ? 'warn' : isEmpty(counted) ? 'plain' : 'good'}>
      <p>
        <strong>{title}:</strong> {describeDifference(section)}
      </p>
      {differs && <ComparisonTable currency={currency} expected={expected} counted={counted} />}
    </Notice>
  );
}
