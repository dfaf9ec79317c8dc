import type { StoredEntry } from '../../ledger/entries.repository.js';
import { paysCustomer } from '../../ledger/entry.js';
import { roundingOf } from '../../ledger/sale-figures.js';
import { convert } from '../../money/arithmetic.js';
import { type Holdings, piecesIn } from '../../money/holdings.js';
import { excess, piecesToText, totalValue } from '../../money/pieces.js';
import { type Amount, toMajor } from '../../platform/common/units.js';

/** What is wrong with an entry by itself, in words. */
export function faultOf(
  entry: StoredEntry,
  stepOf: (currency: string) => Amount,
): string | undefined {
  const { kind, sale, figures, cashbox } = entry;
  const present = { sale, cancel: figures?.cancel, payout: figures?.payout };
  for (const [name, found] of Object.entries(present)) {
    if ((kind === name) !== !!found)
      return `is a ${kind} ${found ? 'with' : 'without'} ${name} figures`;
  }
  if (exceeds(cashbox.in, entry.in) || exceeds(cashbox.out, entry.out)) {
    return 'moves more in the cashbox than in all';
  }
  if ((kind === 'correction' || kind === 'settlement') !== (entry.refersTo !== undefined)) {
    return `is a ${kind} that ${entry.refersTo ? 'refers to an' : 'refers to no'} entry`;
  }
  const payment = sale ?? figures?.cancel;
  if (payment && payment.paid !== convert(valueOf(entry.in, payment.currency), payment.rate)) {
    return 'has an amount paid that differs from its inserted pieces';
  }
  if (sale && sale.changeTotal !== valueOf(entry.out, sale.priceCurrency)) {
    return 'has a change total that differs from its pieces';
  }
  if (!sale && entry.owed !== owedByPieces(entry))
    return 'has an amount owed that differs from its pieces';
  if (!paysCustomer(kind) && kind !== 'settlement') return undefined;
  if (entry.reply !== null && entry.reply !== piecesToText(piecesIn(entry.out, entry.currency!))) {
    return 'has a reply for retries that differs from its pieces';
  }
  return paysCustomer(kind) ? faultOfExchange(entry, stepOf(entry.currency!)) : undefined;
}

function faultOfExchange(entry: StoredEntry, step: Amount): string | undefined {
  const { sale, figures, request, basis, owed } = entry;
  if (owed !== 0 && basis !== 'device') return 'owes something, though it paid as ordered';
  // Version 1.0 keeps no request without a key.
  if (request !== null) {
    const asked = Number(/ for (\d+)/.exec(request)?.[1]);
    if (sale && sale.price !== asked) return 'has a price that differs from its request';
    const payout = figures?.payout;
    const wasAboveLimit = payout?.amount === 0 && basis === 'device';
    if (payout && payout.amount !== asked && !wasAboveLimit)
      return 'has an amount that differs from its request';
  }
  const rounding = sale ? roundingOf(sale, owed) : (figures!.cancel ?? figures!.payout)!.rounding;
  // The price and the change may each be rounded. Where the request pins both down, any step may have done it.
  const isPinned = request !== null && !basis;
  return !isPinned && Math.abs(rounding) >= 2 * step
    ? `has a price or an amount owed that leaves ${toMajor(rounding)} to rounding, too much for ROUNDING_STEP`
    : undefined;
}

function owedByPieces({ figures, refersTo, currency = '', ...flow }: StoredEntry): Amount {
  const out = valueOf(flow.out, currency);
  if (figures?.cancel) return figures.cancel.paid - figures.cancel.rounding - out;
  if (figures?.payout) return figures.payout.amount - figures.payout.rounding - out;
  return refersTo === undefined ? 0 : valueOf(flow.in, currency) - out;
}

function valueOf(holdings: Holdings, currency: string): Amount {
  return totalValue(piecesIn(holdings, currency));
}

function exceeds(part: Holdings, whole: Holdings): boolean {
  return [...part].some(([currency, pieces]) => excess(pieces, piecesIn(whole, currency)).size > 0);
}
