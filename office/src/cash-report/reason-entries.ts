import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { FETCH_ONCE, fetchClosedEntries } from '../api/queries';
import type { Closing, Entry } from '../api/types';
import { isCashMove, isCount, isOffset, movesCash } from '../i18n/describe-entry';
import { fetchReceipt } from '../lane/receipt-search';

// Picks the entries that a manager should read for each of a closing's reasons. The service has decided the reasons.

const MAX_RECEIPTS = 100;

function rateOf({ sale, cancel }: Entry, currency: string): number {
  const payment = sale ?? cancel;
  return payment && payment.currency !== currency ? payment.rate : 0;
}

async function refundedTooMuch(payouts: Entry[]): Promise<Entry[]> {
  const refunds = payouts.filter(({ refundOf }) => refundOf);
  const inOrder = new Set<string>();
  for (const number of [...new Set(refunds.map(({ refundOf }) => refundOf!))].slice(
    0,
    MAX_RECEIPTS,
  ))
    if ((await fetchReceipt(number))!.refundable >= 0) inOrder.add(number);
  // The sale may have been reported since, and the manager still has to see the refunds.
  const suspect = refunds.filter(({ refundOf }) => !inOrder.has(refundOf!));
  return suspect.length > 0 ? suspect : refunds;
}

async function entriesBehind(reason: string, closing: Closing, manual: Entry[]): Promise<Entry[]> {
  const { currency } = closing;
  const ofKinds = async (...kinds: Entry['kind'][]): Promise<Entry[]> =>
    (await fetchClosedEntries(closing, kinds)) ?? [];
  const recounts = manual.filter((entry) => entry.kind === 'recount' && movesCash(entry));
  switch (reason) {
    case 'DISCREPANCY':
      return [...recounts, ...manual.filter(({ writtenOff }) => writtenOff !== 0)];
    case 'REVERSAL':
      return manual.filter(({ reverses }) => reverses);
    case 'CASH_TO_OUTSIDE':
      return manual.filter(
        (entry) => entry.kind === 'withdrawal' && isCashMove(entry) && !entry.counterpart,
      );
    case 'OVERPAID':
      return (await ofKinds('sale', 'cancel', 'payout', 'correction')).filter(
        ({ owed }) => owed < 0,
      );
    case 'EXPLAINED_SHORTFALL': {
      const explaining = recounts.filter(isOffset);
      // A report and its offsets are booked at one moment.
      const reports = (await ofKinds('sale', 'cancel', 'payout', 'correction')).filter(({ at }) =>
        explaining.some((offset) => offset.at === at),
      );
      return [...recounts.filter(isCount), ...reports];
    }
    case 'RATE':
      return (await ofKinds('sale', 'cancel'))
        .filter((entry) => rateOf(entry, currency) > 0)
        .sort((a, b) => rateOf(b, currency) - rateOf(a, currency));
    case 'REFUND':
      return refundedTooMuch(await ofKinds('payout'));
    default:
      return [];
  }
}

export function useEntriesBehind(
  closing: Closing,
  manual: Entry[],
): UseQueryResult<{ reason: string; behind: Entry[] }[]> {
  return useQuery({
    queryKey: ['entries behind', closing.machine, closing.number],
    queryFn: () =>
      Promise.all(
        (closing.approvalReasons ?? []).map(async (reason) => ({
          reason,
          behind: await entriesBehind(reason, closing, manual),
        })),
      ),
    ...FETCH_ONCE,
  });
}
