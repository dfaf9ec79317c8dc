import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import type { Pieces } from '../api/types';
import { common } from '../i18n/common';
import { formatMoney, formatNumber } from '../i18n/format';
import { TableHead } from '../layout/primitives';
import { parseCounts, type ParsedCounts, type TypedCounts } from '../numbers/parse';
import { mergeDenominations, totalValue } from '../numbers/pieces';
import { CountInput } from './field';

interface CountColumn {
  title: string;
  /** The counts shown in cells that the user has not edited. */
  proposed?: Pieces;
  typed: TypedCounts | undefined;
  onChange: (typed: TypedCounts) => void;
  getError?: (denomination: number) => string | undefined;
}

interface Props {
  currency: string;
  denominations: number[];
  /** If some are given, only these rows show until the user asks for the others. */
  likely?: number[];
  /** Columns shown before the inputs. */
  readOnly?: { title: string; pieces: Pieces }[];
  inputs?: CountColumn[];
  hasTotals?: boolean;
}

export function parseColumn(proposed: Pieces = {}, typed: TypedCounts = {}): ParsedCounts {
  return parseCounts({ ...fillAllCells(mergeDenominations([], proposed), proposed), ...typed });
}

/** Gives every cell a text, so that none follows the proposal any more. */
export function fillAllCells(denominations: number[], pieces: Pieces): TypedCounts {
  return Object.fromEntries(denominations.map((value) => [value, `${pieces[value] ?? ''}`]));
}

/** A row for each denomination, with the value of each column at its foot. */
export function CountsTable({
  currency,
  denominations,
  likely = [],
  readOnly = [],
  inputs = [],
  hasTotals = true,
}: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  // A cell that the user has typed in stays, also once the machine holds no such piece.
  const edited = inputs.flatMap(({ typed = {} }) => Object.keys(typed).map(Number));
  const rows = mergeDenominations([...denominations, ...edited]).filter(
    (value) => showsAll || likely.length === 0 || [...likely, ...edited].includes(value),
  );
  const titles = [common.piece, ...[...readOnly, ...inputs].map(({ title }) => title)];
  const totals =
    inputs.length > 0
      ? inputs.map(({ title, proposed, typed }) => ({ title, ...parseColumn(proposed, typed) }))
      : readOnly;
  return (
    <table className="counts">
      <TableHead titles={titles} />
      <tbody>
        {rows.map((value) => (
          <tr key={value}>
            <th scope="row">{formatMoney(value, currency)}</th>
            {readOnly.map(({ title, pieces }) => (
              <td key={title} className={inputs.length > 0 ? 'muted' : undefined}>
                {formatNumber(pieces[value] ?? 0)}
              </td>
            ))}
            {inputs.map(({ title, proposed, typed, onChange, getError }, column) => (
              <td key={title}>
                <CountInput
                  label={`${title} ${formatMoney(value, currency)}`}
                  column={column}
                  text={typed?.[value] ?? proposed?.[value]?.toString()}
                  onChange={(text) => onChange({ ...typed, [value]: text })}
                  error={getError?.(value)}
                />
              </td>
            ))}
          </tr>
        ))}
        {rows.length < denominations.length && (
          <tr className="no-print">
            <td colSpan={titles.length}>
              <button type="button" className="quiet" onClick={() => setShowsAll(true)}>
                {common.otherPieces(currency)}
              </button>
            </td>
          </tr>
        )}
      </tbody>
      <tfoot hidden={!hasTotals}>
        {/* Several totals side by side would run together on a phone. */}
        {totals.map(({ title, pieces }) => (
          <tr key={title}>
            <td colSpan={titles.length}>
              <span>{totals.length > 1 ? title : common.value}</span>{' '}
              {formatMoney(totalValue(pieces), currency)}
            </td>
          </tr>
        ))}
      </tfoot>
    </table>
  );
}

interface AddCurrencyProps {
  listed: { currency: string }[];
  label: (code: string) => string;
  onAdd: (code: string) => void;
}

/** A button for each currency that has no table yet. */
export function AddCurrency({ listed, label, onAdd }: AddCurrencyProps): ReactNode {
  return useAppData()
    .currencies.filter(({ code }) => !listed.some(({ currency }) => currency === code))
    .map(({ code }) => (
      <button key={code} type="button" className="quiet" onClick={() => onAdd(code)}>
        {label(code)}
      </button>
    ));
}
