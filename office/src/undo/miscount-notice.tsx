import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import type { Machine } from '../api/types';
import type { Proposal } from '../booking/booking-form';
import { common } from '../i18n/common';
import { describeSurplus } from '../i18n/describe-entry';
import { Notice } from '../layout/primitives';
import { type LastCount, useLastCount } from './last-count';
import { messages } from './messages';

/** Whether takings rest on a doubtful count, and a new count would bar their repair. */
export function awaitsRepair(count: LastCount | null | undefined): boolean {
  if (!count?.isSuspect || !count.takings || count.isCorrected || count.repair) return false;
  const { booked, remedy } = count.takings;
  return (
    booked.some(({ kind }) => kind === 'withdrawal') && !['counted', 'otherSafe'].includes(remedy)
  );
}

export function MiscountNotice({ machine }: { machine: Machine }): ReactNode {
  if (!awaitsRepair(useLastCount(machine).data)) return null;
  return (
    <Notice tone="warn">
      <p>{messages.repairBeforeCount}</p>
      <Link className="button" href="/repair">
        {common.repairCount}
      </Link>
    </Notice>
  );
}

/** What the last count means for a new one, whose surplus in the default currency is `difference`. */
export function useCountAdvice(
  machine: Machine,
  difference: number,
): Required<Pick<Proposal, 'warnings' | 'remarks'>> & { cancels: boolean } {
  const { code } = useAppData().defaultCurrency;
  const { data: count } = useLastCount(machine);
  const found = new Map(count?.differences).get(code);
  return {
    cancels: found === -difference,
    warnings: awaitsRepair(count) && count!.isLarge ? [messages.repairBeforeCount] : [],
    remarks: found === -difference ? [messages.cancels(describeSurplus(found, code))] : [],
  };
}

export function UnfinishedRepairNotice({
  machine,
  offersCount,
}: {
  machine: Machine;
  offersCount?: boolean;
}): ReactNode {
  if (!useLastCount(machine).data?.repair) return null;
  return (
    <Notice tone="warn">
      <p>{messages.unfinished}</p>
      {offersCount && (
        <Link className="button" href="/close">
          {messages.countAndClose}
        </Link>
      )}
    </Notice>
  );
}
