import type { Closing } from '../ledger/entities/closing.entity.js';
import type { SummarySums } from '../ledger/totals.js';
import { type ClosingFigures, type DaySums, figuresOf } from './closing.js';

/** Null if anything was overpaid in a former default currency, of which the tolerance says nothing. */
export function overpaidIn(defaultCurrency: string, sums: SummarySums): bigint | null {
  const { [defaultCurrency]: own, ...others } = sums;
  return Object.values(others).some(({ overpaid }) => overpaid !== '0')
    ? null
    : BigInt(own!.overpaid);
}

/** Adds a closing's own amounts to those of the machine's earlier closings of that day in its store. */
export function addUpDay(
  previous: Closing | null,
  day: string,
  currency: string,
  own: Record<keyof DaySums, bigint | null>,
): DaySums {
  const figures = previous?.day === day ? figuresOf(previous) : undefined;
  const earlier = figures && !figures.handedOver ? daySumsOf(figures) : undefined;
  const sumOf = (name: keyof DaySums): string | null => {
    const before = earlier ? earlier[name] : '0';
    const isComparable = before === '0' || figures?.currency === currency;
    return own[name] === null || before === null || !isComparable
      ? null
      : String(own[name] + BigInt(before));
  };
  return {
    discrepancyOfDay: sumOf('discrepancyOfDay'),
    overpaidOfDay: sumOf('overpaidOfDay'),
    explainedOfDay: sumOf('explainedOfDay'),
    rateGainOfDay: sumOf('rateGainOfDay'),
  };
}

/** Up to version 1.3, only the discrepancy was added up. */
function daySumsOf(figures: ClosingFigures): DaySums {
  const overpaidOfDay = overpaidIn(figures.currency, figures.currencies)?.toString() ?? null;
  return { overpaidOfDay, explainedOfDay: '0', rateGainOfDay: '0', ...figures };
}
