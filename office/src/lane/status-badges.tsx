import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { isBehind } from '../api/queries';
import type { Machine } from '../api/types';
import { common } from '../i18n/common';
import { formatMoney, formatTime } from '../i18n/format';
import { Badge } from '../layout/primitives';
import { messages } from './messages';

/** Whether the lane's own status needs somebody. */
export function hasStatusAlert(machine: Machine): boolean {
  const { status } = machine;
  return !!status && (isBehind(machine) || status.without.length > 0 || status.cashbox !== 'ok');
}

export function StatusBadges({ machine: { status, retired } }: { machine: Machine }): ReactNode {
  const { defaultCurrency, timeZone } = useAppData();
  if (retired) return <Badge tone="plain">{common.retired}</Badge>;
  if (!status) return null;
  const { at, silent, waiting, without, cashbox } = status;
  const jammed = without.map((value) => formatMoney(value, defaultCurrency.code)).join(', ');
  return (
    <>
      {silent && <Badge tone="bad">{messages.silent(formatTime(at, timeZone))}</Badge>}
      {waiting > 0 && <Badge tone="warn">{messages.waiting(waiting)}</Badge>}
      {jammed && <Badge tone="bad">{messages.jammed(jammed)}</Badge>}
      {cashbox !== 'ok' && (
        <Badge tone={cashbox === 'full' ? 'bad' : 'warn'}>{messages[cashbox]}</Badge>
      )}
    </>
  );
}
