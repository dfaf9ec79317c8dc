import type { ReactNode } from 'react';
import type { Machine, Pieces } from '../api/client';
import { useShop } from '../api/app-context';
import { recyclerOf, tubesOf } from '../numbers/pieces';
import { money, number } from '../i18n/format';
import { words } from './messages';

/** A tube counts as low under this share of its scale. */
const LOW = 0.12;

/** A bar for each tube: against its capacity, or else against the fullest tube. */
export function Tubes({ machine, target }: { machine: Machine; target?: Pieces }): ReactNode {
  const { home } = useShop();
  const recycler = recyclerOf(machine, home.code);
  const fullest = Math.max(1, ...Object.values(recycler), ...Object.values(target ?? {}));
  return (
    <ul className="tubes" aria-label={words.tubes}>
      {tubesOf(machine, home).map((value) => {
        const [count = 0, capacity, planned] = [
          recycler[value],
          machine.capacity[value],
          target?.[value],
        ];
        const height = (pieces: number): string =>
          `${100 * Math.min(1, pieces / (capacity || fullest))}%`;
        // Without a plan or a capacity, only an empty tube is known to be low.
        const low = count < LOW * (target ? (planned ?? 0) : (capacity ?? 1));
        const told = [
          `${money(value, home.code)}: ${number(count)}`,
          capacity !== undefined && words.ofCapacity(capacity),
          target && words.planned(planned ?? 0),
          low && words.low,
        ]
          .filter(Boolean)
          .join('');
        return (
          <li key={value} className={low ? 'low' : undefined} title={told}>
            <span className="unseen">{told}</span>
            <span aria-hidden className="figure">
              {low && '▾'}
              {number(count)}
            </span>
            <span aria-hidden className="tube">
              <span className="fill" style={{ height: height(count) }} />
              {planned && <span className="planned" style={{ bottom: height(planned) }} />}
            </span>
            <span aria-hidden className="label">
              {value >= 1000 ? words.thousands(value / 1000) : number(value)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
