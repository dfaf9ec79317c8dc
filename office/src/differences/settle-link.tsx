import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePermissions } from '../auth/permissions';
import { forgetOutcome } from '../booking/outcome';
import { messages } from './messages';

interface Props {
  machine: string;
  sequence: number;
  className?: string;
}

/** Opens a new form also after a part payment, since the link stands beside what is still owed. */
export function SettleLink({ machine, sequence, className }: Props): ReactNode {
  if (!usePermissions().canBook) return null;
  return (
    <Link
      className={className}
      href={`~/lanes/${machine}/owed/${sequence}`}
      aria-label={messages.settleEntry(sequence)}
      onClick={() => forgetOutcome(machine)}
    >
      {messages.settle}
    </Link>
  );
}
