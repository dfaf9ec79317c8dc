import type { Machine } from '../machines/machine.entity.js';
import type { CurrenciesService } from '../money/currencies.service.js';
import { PAR } from '../platform/common/units.js';
import type { ClosingFigures } from './closing.js';

type Discrepancy = Pick<ClosingFigures, 'currency' | 'discrepancy' | 'discrepancyOfDay'>;

/** Values the discrepancies at today's rates, and adds those of the machine's earlier closings that day. */
export function measureDiscrepancy(
  byCurrency: ReadonlyMap<string, bigint>,
  earlierThatDay: Discrepancy | undefined,
  currencies: CurrenciesService,
): Discrepancy {
  const { code: currency } = currencies.default;
  let sum = 0n;
  let lacksRate = false;
  for (const [code, value] of byCurrency) {
    const rate = currencies.all.find((configured) => configured.code === code)?.rate;
    if (rate) sum += (value * BigInt(rate)) / BigInt(PAR);
    else lacksRate = true;
  }
  const earlier = earlierThatDay ? earlierThatDay.discrepancyOfDay : '0';
  const isComparable =
    earlier === '0' || (earlier !== null && earlierThatDay?.currency === currency);
  return {
    currency,
    discrepancy: String(sum),
    discrepancyOfDay: isComparable && !lacksRate ? String(sum + BigInt(earlier)) : null,
  };
}

/** A machine in no store has no tolerance and nobody to approve, so it never needs approval. */
export function needsApproval({ isSafe }: Machine, figures: ClosingFigures): boolean {
  const { tolerance, discrepancyOfDay, reversals, currencies } = figures;
  if (tolerance === null) return false;
  const wentOutside = Object.values(currencies).some(
    ({ withdrawn, sent }) => BigInt(withdrawn) > BigInt(sent),
  );
  return (
    discrepancyOfDay === null ||
    BigInt(discrepancyOfDay) > tolerance ||
    reversals > 0 ||
    (isSafe && wentOutside)
  );
}
