import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import type { Machine, Pieces } from '../api/types';
import { formatMoney, formatNumber } from '../i18n/format';
import { recyclerOf, tubesOf } from '../numbers/pieces';
import { messages } from './messages';

/** A tube counts as low under this share of its scale. */
const LOW_SHARE = 0.12;

interface Props {
  machine: Machine;
  target?: Pieces;
  /** Set where the lane is said to be in order, since smaller pieces stand in for a low tube. */
  marksNothing?: boolean;
}

/** A bar for each tube: against its capacity, or else against the fullest tube. */
export function Tubes({ machine, target, marksNothing }: Props): ReactNode {
  const { defaultCurrency } = useAppData();
  const recycler = recyclerOf(machine, defaultCurrency.code);
  const fullest = Math.max(1, ...Object.values(recycler), ...Object.values(target ?? {}));
  return (
    <ul className="tubes" aria-label={messages.tubes}>
      {tubesOf(machine, defaultCurrency).map((value) => {
        const count = recycler[value] ?? 0;
        const capacity = machine.capacity[value];
        const planned = target?.[value];
        const height = (pieces: number): string =>
          `${100 * Math.min(1, pieces / (capacity || fullest))}%`;
        // Without a plan or a capacity, only an empty tube is known to be low.
        const low =
          !marksNothing && count < LOW_SHARE * (target ? (planned ?? 0) : (capacity ?? 1));
        const description = [
          `${formatMoney(value, defaultCurrency.code)}: ${formatNumber(count)}`,
          capacity !== undefined &&
            (count > capacity ? messages.overCapacity : messages.ofCapacity)(capacity),
          target && messages.planned(planned ?? 0),
          low && messages.low,
        ]
          .filter(Boolean)
          .join('');
        return (
          <li key={value} className={low ? 'low' : undefined} title={description}>
            <span className="sr-only">{description}</span>
            <span aria-hidden className="figure">
              {low && '▾'}
              {formatNumber(count)}
            </span>
            <span aria-hidden className="tube">
              <span className="fill" style={{ height: height(count) }} />
              {planned && <span className="planned" style={{ bottom: height(planned) }} />}
            </span>
            <span aria-hidden className="label">
              {value >= 1000 ? messages.thousands(value / 1000) : formatNumber(value)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
