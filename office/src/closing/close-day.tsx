import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Machine } from '../api/client';
import { useShop } from '../api/shop';
import { ClosingReport } from './closing-report';
import { Count } from './count';
import { Takings } from './takings';

export function CloseDay({
  machine,
  step,
}: {
  machine: Machine;
  step: string | undefined;
}): ReactNode {
  const { home, currencies } = useShop();
  const taken = currencies.filter(({ rate }) => rate !== null).map(({ code }) => code);
  const codes = [...new Set([home.code, ...taken, ...Object.keys(machine.stock)])];
  const steps: { path: string; label: string; show: (next: ReactNode) => ReactNode }[] = [
    {
      path: 'recycler',
      label: 'Count the recycler',
      show: (next) => <Count machine={machine} place="recycler" currency={home.code} next={next} />,
    },
    ...codes.map((code) => ({
      path: `cashbox-${code}`,
      label: `Count the cashbox, ${code}`,
      show: (next: ReactNode) => (
        <Count machine={machine} place="cashbox" currency={code} next={next} />
      ),
    })),
    {
      path: 'takings',
      label: 'Take out the takings',
      show: (next) => <Takings machine={machine} next={next} />,
    },
    { path: 'report', label: 'Closing report', show: () => <ClosingReport machine={machine} /> },
  ];
  const at = Math.max(
    0,
    steps.findIndex(({ path }) => path === step),
  );
  const [current, following] = [steps[at]!, steps[at + 1]];
  return (
    <div className="columns stepped">
      <nav aria-label="Steps">
        <ol className="steps">
          {steps.map(({ path, label }) => (
            <li key={path}>
              <Link
                href={`/close/${path}`}
                aria-current={path === current.path ? 'step' : undefined}
              >
                {label}
              </Link>
            </li>
          ))}
        </ol>
      </nav>
      <section className="card sheet" key={current.path}>
        <h2>{current.label}</h2>
        {current.show(
          following && (
            <Link
              className={`button ${current.path === 'takings' ? '' : 'primary'}`}
              href={`/close/${following.path}`}
            >
              Next: {following.label}
            </Link>
          ),
        )}
      </section>
    </div>
  );
}
