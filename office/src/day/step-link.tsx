import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { addDays, addMonths } from '../i18n/format';
import { messages } from './messages';

interface Props {
  screen: 'day' | 'sheet';
  /** A day like 2026-12-18, or a month like 2026-12. */
  period: string;
  by: -1 | 1;
}

/** Leads to the same screen for the period before or after. */
export function StepLink({ screen, period, by }: Props): ReactNode {
  const [next, before, after] =
    period.length === 7
      ? [addMonths(period, by), messages.monthBefore, messages.monthAfter]
      : [addDays(period, by), messages.dayBefore, messages.dayAfter];
  return (
    <Link className="button" href={`/${screen}/${next}`} aria-label={by < 0 ? before : after}>
      {by < 0 ? '‹' : '›'}
    </Link>
  );
}
