import type { ReactNode } from 'react';
import type { Machine, Pieces } from '../api/client';
import { money, number } from '../words/format';
import { recyclerOf, tubesOf } from '../numbers/pieces';
import { useShop } from '../api/shop';

/** A tube counts as low under this share of its scale. */
const LOW = 0.12;

/** A bar for each tube: against its capacity, or else against the fullest tube. */
export function Tubes({ machine, target }: { machine: Machine; target?: Pieces }): ReactNode {
  const { home } = useShop();
  const recycler = recyclerOf(machine, home.code);
  const fullest = Math.max(1, ...Object.values(recycler), ...Object.values(target ?? {}));
  return (
    <ul className="tubes" aria-label="Tubes">
      {tubesOf(machine, home).map((value) => {
        const [count = 0, capacity, planned] = [
          recycler[value],
          machine.capacity[value],
          target?.[value],
        ];
        const height = (pieces: number): string =>
          `${100 * Math.min(1, pieces / (capacity || fullest))}%`;
        const low = count < LOW * (target ? (planned ?? 0) : (capacity ?? 0));
        const words = [
          `${money(value, home.code)}: ${number(count)}`,
          capacity !== undefined && ` of ${number(capacity)}`,
          target && `, plan ${number(planned ?? 0)}`,
          low && ', low',
        ]
          .filter(Boolean)
          .join('');
        return (
          <li key={value} className={low ? 'low' : undefined} title={words}>
            <span className="unseen">{words}</span>
            <span aria-hidden className="figure">
              {low && '▾'}
              {number(count)}
            </span>
            <span aria-hidden className="tube">
              <span className="fill" style={{ height: height(count) }} />
              {planned && <span className="planned" style={{ bottom: height(planned) }} />}
            </span>
            <span aria-hidden className="label">
              {value >= 1000 ? `${number(value / 1000)}k` : number(value)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
