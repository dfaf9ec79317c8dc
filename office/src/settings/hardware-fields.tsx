import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import type { Machine, Pieces } from '../api/types';
import { CountInput, Field, fieldError } from '../forms/field';
import { common } from '../i18n/common';
import { formatMoney, formatPieces } from '../i18n/format';
import { TableHead } from '../layout/primitives';
import { parseAmount, parseCount, parseCounts, type TypedCounts } from '../numbers/parse';
import { cashboxOf, countsOf, recyclerOf } from '../numbers/pieces';
import { messages } from './messages';

export type Hardware = Pick<Machine, 'capacity' | 'cashboxOnly' | 'maxChangePieces' | 'maxPayout'>;

/** Holds only the edited settings, so that saving does not undo another tab's changes. */
export interface HardwareDraft {
  capacity?: TypedCounts;
  neverPaid?: Record<string, boolean>;
  maxChangePieces?: string;
  maxPayout?: string;
}

export function getChanges(
  current: Hardware,
  draft: HardwareDraft,
  denominations: number[],
): Partial<Hardware> {
  const { capacity, neverPaid, maxChangePieces, maxPayout } = draft;
  // Unlike a count, a capacity of 0 is not the same as a blank.
  const limits = denominations.map((value) => [
    value,
    capacity?.[value] === undefined ? current.capacity[value] : parseCount(capacity[value]).value,
  ]);
  return {
    ...(capacity && {
      capacity: Object.fromEntries(limits.filter(([, limit]) => limit !== undefined)) as Pieces,
    }),
    ...(neverPaid && {
      cashboxOnly: denominations.filter(
        (value) => neverPaid[value] ?? current.cashboxOnly.includes(value),
      ),
    }),
    ...(maxChangePieces !== undefined && {
      maxChangePieces: parseCount(maxChangePieces).value ?? null,
    }),
    ...(maxPayout !== undefined && { maxPayout: parseAmount(maxPayout).value ?? null }),
  };
}

/** What these settings would mean for the pieces that the lane holds. */
export function effectsOnCash(
  machine: Machine,
  changes: Partial<Hardware>,
  code: string,
): string[] {
  const { capacity, cashboxOnly } = { ...machine, ...changes };
  const isUnpaid = (value: number): boolean => cashboxOnly.includes(value);
  const inTubes = countsOf(recyclerOf(machine, code)).flatMap(([value, count]) => {
    const [pieces, limit] = [formatPieces({ [value]: count }, code), capacity[value] ?? Infinity];
    if (isUnpaid(value)) return messages.movesToCashbox(pieces);
    return limit < count && limit !== machine.capacity[value]
      ? messages.staysInTube(pieces, limit)
      : [];
  });
  const paidAgain = countsOf(cashboxOf(machine, code))
    .filter(([value]) => machine.cashboxOnly.includes(value) && !isUnpaid(value))
    .map(([value, count]) => messages.mayMoveToRecycler(formatPieces({ [value]: count }, code)));
  return [...inTubes, ...paidAgain];
}

export function isValidDraft({
  capacity = {},
  maxChangePieces,
  maxPayout,
}: HardwareDraft): boolean {
  return (
    parseCounts(capacity).isValid &&
    !parseCount(maxChangePieces).error &&
    !parseAmount(maxPayout).error
  );
}

interface Props {
  current: Hardware;
  draft: HardwareDraft;
  update: (changed: HardwareDraft) => void;
  error: Error | null;
}

export function HardwareFields({ current, draft, update, error }: Props): ReactNode {
  const { code, denominations } = useAppData().defaultCurrency;
  return (
    <>
      <table className="counts">
        <caption>{messages.capacities}</caption>
        <TableHead titles={[common.piece, messages.capacity, messages.neverPaid]} />
        <tbody>
          {denominations.map((value) => (
            <tr key={value}>
              <th scope="row">{formatMoney(value, code)}</th>
              <td>
                <CountInput
                  label={`${messages.capacity} ${formatMoney(value, code)}`}
                  column={0}
                  text={draft.capacity?.[value] ?? current.capacity[value]?.toString()}
                  onChange={(text) => update({ capacity: { ...draft.capacity, [value]: text } })}
                  error={fieldError(error, value)}
                />
              </td>
              <td>
                <input
                  type="checkbox"
                  aria-label={`${messages.neverPaid} ${formatMoney(value, code)}`}
                  checked={draft.neverPaid?.[value] ?? current.cashboxOnly.includes(value)}
                  onChange={(event) =>
                    update({ neverPaid: { ...draft.neverPaid, [value]: event.target.checked } })
                  }
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Field
        label={messages.maxPieces}
        hint={messages.noLimit}
        inputMode="numeric"
        value={draft.maxChangePieces ?? current.maxChangePieces?.toString()}
        onChange={(maxChangePieces) => update({ maxChangePieces })}
        error={parseCount(draft.maxChangePieces).error ?? fieldError(error, 'maxChangePieces')}
      />
      <Field
        label={messages.maxPayout(code)}
        hint={messages.maxPayoutHint}
        inputMode="decimal"
        value={draft.maxPayout ?? current.maxPayout?.toString()}
        onChange={(maxPayout) => update({ maxPayout })}
        error={parseAmount(draft.maxPayout).error ?? fieldError(error, 'maxPayout')}
      />
    </>
  );
}
