import type { ReactNode } from 'react';
import type { Machine, Pieces } from '../api/client';
import { useShop } from '../api/app-context';
import { CountInput, Field, refusalOf } from '../forms/field';
import { readAmount, readCount, readCounts, type TypedCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import { money } from '../i18n/format';
import { words } from './messages';

export type Hardware = Pick<Machine, 'capacity' | 'cashboxOnly' | 'maxChangePieces' | 'maxPayout'>;

/** Only what somebody has touched, so that the rest stays as another tab may have left it. */
export interface HardwareDraft {
  capacity?: TypedCounts;
  neverPaid?: Record<string, boolean>;
  maxChangePieces?: string;
  maxPayout?: string;
}

/** The settings that the draft changes. */
export function changesTo(
  present: Hardware,
  draft: HardwareDraft,
  denominations: number[],
): Partial<Hardware> {
  const { capacity, neverPaid, maxChangePieces, maxPayout } = draft;
  // Unlike a count, a capacity of 0 is not the same as a blank.
  const limits = denominations.map((value) => [
    value,
    capacity?.[value] === undefined ? present.capacity[value] : readCount(capacity[value]).value,
  ]);
  return {
    ...(capacity && {
      capacity: Object.fromEntries(limits.filter(([, most]) => most !== undefined)) as Pieces,
    }),
    ...(neverPaid && {
      cashboxOnly: denominations.filter(
        (value) => neverPaid[value] ?? present.cashboxOnly.includes(value),
      ),
    }),
    ...(maxChangePieces !== undefined && {
      maxChangePieces: readCount(maxChangePieces).value ?? null,
    }),
    ...(maxPayout !== undefined && { maxPayout: readAmount(maxPayout).value ?? null }),
  };
}

export function isLegible({ capacity = {}, maxChangePieces, maxPayout }: HardwareDraft): boolean {
  return (
    readCounts(capacity).legible &&
    !readCount(maxChangePieces).question &&
    !readAmount(maxPayout).question
  );
}

interface Props {
  present: Hardware;
  draft: HardwareDraft;
  change: (changed: HardwareDraft) => void;
  error: Error | null;
}

export function HardwareFields({ present, draft, change, error }: Props): ReactNode {
  const { code, denominations } = useShop().home;
  return (
    <>
      <table className="counts">
        <caption>{words.capacities}</caption>
        <thead>
          <tr>
            {[common.piece, words.capacity, words.neverPaid].map((title) => (
              <th scope="col" key={title}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {denominations.map((value) => (
            <tr key={value}>
              <th scope="row">{money(value, code)}</th>
              <td>
                <CountInput
                  label={`${words.capacity} ${money(value, code)}`}
                  column={0}
                  text={draft.capacity?.[value] ?? present.capacity[value]?.toString()}
                  onChange={(text) => change({ capacity: { ...draft.capacity, [value]: text } })}
                  fault={refusalOf(error, value)}
                />
              </td>
              <td>
                <input
                  type="checkbox"
                  aria-label={`${words.neverPaid} ${money(value, code)}`}
                  checked={draft.neverPaid?.[value] ?? present.cashboxOnly.includes(value)}
                  onChange={(event) =>
                    change({ neverPaid: { ...draft.neverPaid, [value]: event.target.checked } })
                  }
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Field
        label={words.maxPieces}
        hint={words.noLimit}
        inputMode="numeric"
        value={draft.maxChangePieces ?? present.maxChangePieces?.toString()}
        onChange={(maxChangePieces) => change({ maxChangePieces })}
        fault={readCount(draft.maxChangePieces).question ?? refusalOf(error, 'maxChangePieces')}
      />
      <Field
        label={words.maxPayout(code)}
        hint={words.maxPayoutHint}
        inputMode="decimal"
        value={draft.maxPayout ?? present.maxPayout?.toString()}
        onChange={(maxPayout) => change({ maxPayout })}
        fault={readAmount(draft.maxPayout).question ?? refusalOf(error, 'maxPayout')}
      />
    </>
  );
}
