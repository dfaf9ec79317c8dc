import { ENTRY_KINDS, paysCustomer } from '../../ledger/entry.js';
import { fingerprintPieces } from '../../ledger/fingerprint.js';
import { parseFingerprint } from '../../ledger/inferred-facts.js';
import { roundingOf, type SaleFigures } from '../../ledger/sale-figures.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import { convert } from '../../money/arithmetic.js';
import type { CurrenciesService } from '../../money/currencies.service.js';
import { type Holdings, piecesIn } from '../../money/holdings.js';
import { excessPieces, piecesToText, totalValue } from '../../money/pieces.js';
import { type Amount, PAR, toMajor } from '../../platform/common/units.js';

/** Describes what is wrong with an entry, as far as that shows without the other entries. */
export function findFault(entry: StoredEntry, currencies: CurrenciesService): string | undefined {
  return findKindFault(entry) ?? findFiguresFault(entry, currencies);
}

function findKindFault(entry: StoredEntry): string | undefined {
  const { kind, reverses } = entry;
  const { fingerprint, basis } = entry.row;
  if (!ENTRY_KINDS.includes(kind)) return 'is of no known kind';
  const request = parseFingerprint(fingerprint ?? '');
  if (request.kind && request.kind !== kind)
    return `is a ${kind}, though its request was for a ${request.kind}`;
  const isRecount = basis === 'count' || entry.offsets !== undefined;
  if (isRecount && kind !== 'recount')
    return `is a ${kind}, though it has the details of a recount`;
  if (kind !== 'load' && kind !== 'withdrawal')
    return reverses ? `is a ${kind} that reverses an entry` : undefined;
  const [moved, other] = kind === 'load' ? [entry.in, entry.out] : [entry.out, entry.in];
  if (other.size > 0) return `is a ${kind} whose pieces go the other way`;
  return request.kind && fingerprintPieces(piecesIn(moved, request.currency)) !== request.pieces
    ? 'has pieces that differ from its request'
    : undefined;
}

function findFiguresFault(entry: StoredEntry, currencies: CurrenciesService): string | undefined {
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
  if (sale && !hasItsPriceCurrency(sale, entry.currency!, currencies.default.code)) {
    return `has a price in ${sale.priceCurrency}, which does not fit its payment`;
  }
  if (sale && sale.changeTotal !== valueOf(entry.out, sale.priceCurrency)) {
    return 'has a change total that differs from its pieces';
  }
  if (!sale && entry.owed !== owedByPieces(entry))
    return 'has an amount owed that differs from its pieces';
  if (!paysCustomer(kind) && kind !== 'settlement') return undefined;
  const { reply } = entry.row;
  if (reply !== null && reply !== piecesToText(piecesIn(entry.out, entry.currency!))) {
    return 'has a reply for retries that differs from its pieces';
  }
  return paysCustomer(kind)
    ? findPaymentFault(entry, coarsestStep(entry.currency!, currencies))
    : undefined;
}

/** A rate of 1 between two currencies is suspect, unless the price is in the default or change was paid. */
function hasItsPriceCurrency(sale: SaleFigures, ofEntry: string, defaultCurrency: string): boolean {
  const { currency, priceCurrency, rate, changeTotal } = sale;
  if (priceCurrency !== ofEntry) return false;
  if (currency === priceCurrency) return rate === PAR;
  return rate !== PAR || priceCurrency === defaultCurrency || changeTotal > 0;
}

/** An entry does not store its rounding step, so allow today's step or the currency's smallest coin. */
function coarsestStep(code: string, currencies: CurrenciesService): Amount {
  const { default: defaultCurrency, rounding } = currencies;
  return code === defaultCurrency.code
    ? Math.max(defaultCurrency.denominations[0]!, rounding.step)
    : Infinity;
}

function findPaymentFault(entry: StoredEntry, step: Amount): string | undefined {
  const { sale, figures, reportedByDevice, owed } = entry;
  if (owed !== 0 && !reportedByDevice) return 'owes something, though it paid as ordered';
  // Version 1.0 stored no fingerprint for a request without an idempotency key.
  if (entry.row.fingerprint !== null) {
    const asked = parseFingerprint(entry.row.fingerprint).amount;
    if (sale && sale.price !== asked) return 'has a price that differs from its request';
    const payout = figures?.payout;
    const wasAboveLimit = payout?.amount === 0 && reportedByDevice;
    if (payout && payout.amount !== asked && !wasAboveLimit)
      return 'has an amount that differs from its request';
  }
  const rounding = sale ? roundingOf(sale, owed) : (figures!.cancel ?? figures!.payout)!.rounding;
  // Foreign cash that is no multiple of the step is rounded as well as the price.
  const mostSteps = sale && sale.paid % step !== 0 ? 2 : 1;
  return Math.abs(rounding) > mostSteps * step
    ? `has a price or an amount owed that leaves ${toMajor(rounding)} to rounding, too much for ROUNDING_STEP`
    : undefined;
}

function owedByPieces(entry: StoredEntry): Amount {
  const { figures, refersTo, currency = '' } = entry;
  const out = valueOf(entry.out, currency);
  if (figures?.cancel) return figures.cancel.paid - figures.cancel.rounding - out;
  if (figures?.payout) return figures.payout.amount - figures.payout.rounding - out;
  return refersTo === undefined ? 0 : valueOf(entry.in, currency) - out;
}

function valueOf(holdings: Holdings, currency: string): Amount {
  return totalValue(piecesIn(holdings, currency));
}

function exceeds(part: Holdings, whole: Holdings): boolean {
  return [...part].some(
    ([currency, pieces]) => excessPieces(pieces, piecesIn(whole, currency)).size > 0,
  );
}
