import type { Entry, Holdings } from '../api/types';
import { correctedBy } from '../booking/keys';
import { isEmpty, netValues } from '../numbers/pieces';
import { common } from './common';
import { messages } from './entry-messages';
import { formatHoldings, formatMoney, formatNumber } from './format';

interface EntryContext {
  /** A correction follows the entry, so its `out` is what was ordered, not what came out. */
  jammed?: boolean;
  isSafe?: boolean;
  /** The name of the lane on the other side of a safe's transfer. */
  laneName?: string | null;
}

export function describeEntry(entry: Entry, defaultCode: string, context: EntryContext): string {
  const { owed } = entry;
  const code = changeCurrencyOf(entry) ?? defaultCode;
  const balance =
    owed > 0 ? messages.tooLittle(formatMoney(owed, code)) : `${describeOwed(owed, code)}.`;
  const { currency, rate } = entry.sale ?? entry.cancel ?? {};
  const atRate = rate && currency !== code ? ` ${messages.atRate(formatNumber(rate))}` : '';
  const action = describeAction(entry, code, context) + atRate;
  return owed === 0 || entry.kind === 'settlement' ? action : `${action} ${balance}`;
}

/** The default currency at the time of a payment, if the entry shows it. */
export function changeCurrencyOf(entry: Entry): string | undefined {
  const change = entry.kind === 'correction' ? movedBy(entry) : entry.out;
  return entry.sale?.priceCurrency ?? Object.keys(change)[0];
}

export function describeOwed(owed: number, currency: string): string {
  return (owed > 0 ? common.owed : common.short)(formatMoney(Math.abs(owed), currency));
}

/** When the entry's cash moved, which is before it was booked if it was reported late. */
export function movedAt({ at, occurredAt }: Entry): string {
  return occurredAt ?? at;
}

/** A load has only `in`, and a withdrawal only `out`. */
export function movedBy(entry: Entry): Holdings {
  return { ...entry.in, ...entry.out };
}

export function movesCash(entry: Entry): boolean {
  return !isEmpty(movedBy(entry));
}

export function isCount({ kind, implied }: Entry): boolean {
  return kind === 'recount' && !implied;
}

/** Whether the service has booked it because a report explains a count. Only the note says so. */
export function isOffset({ implied, note }: Entry): boolean {
  return implied && /counted since|later count|late report/.test(note ?? '');
}

/** A load or a withdrawal that has moved cash. */
export function isCashMove(entry: Entry): boolean {
  return (entry.kind === 'load' || entry.kind === 'withdrawal') && movesCash(entry);
}

/** Returns text such as "Shortfall Ft 100". */
export function describeSurplus(amount: number, currency: string): string {
  return `${amount > 0 ? common.surplus : common.shortfall} ${formatMoney(Math.abs(amount), currency)}`;
}

function describeAction(entry: Entry, defaultCode: string, context: EntryContext): string {
  const { jammed, isSafe, laneName } = context;
  const { sale, payout, refersTo, reverses, counterpart } = entry;
  const cameIn = formatHoldings(entry.in, defaultCode);
  const wentOut = formatHoldings(entry.out, defaultCode);
  const [anyIn, anyOut] = [entry.in, entry.out].map((moved) => Object.keys(moved).length > 0);
  switch (entry.kind) {
    case 'sale':
      return (jammed ? messages.soldJammed : messages.sold)(
        formatMoney(sale!.price, sale!.priceCurrency),
        cameIn,
        wentOut,
      );
    case 'cancel':
      return (jammed ? messages.cancelledJammed : messages.cancelled)(cameIn, wentOut);
    case 'payout': {
      const asked = formatMoney(payout!.amount, defaultCode);
      const paid = jammed ? messages.paidOutJammed(asked) : messages.paidOut(wentOut, asked);
      return entry.refundOf ? `${messages.refundOf(entry.refundOf)} ${paid}` : paid;
    }
    case 'correction': {
      const parts = [anyIn && messages.stayed(cameIn), anyOut && messages.unasked(wentOut)];
      return `${messages.jam(refersTo!)} ${parts.filter(Boolean).join(', ')}.`;
    }
    case 'settlement':
      return anyOut
        ? messages.repaid(wentOut, refersTo!)
        : messages.writtenOff(formatMoney(Math.abs(entry.writtenOff), defaultCode), refersTo!);
    case 'load':
    case 'withdrawal':
      if (!movesCash(entry)) return messages.nothingMoved;
      if (reverses) return messages.undid(anyIn ? cameIn : wentOut, reverses);
      if (correctedBy(entry))
        return (anyIn ? messages.correctedUp : messages.correctedDown)(anyIn ? cameIn : wentOut);
      if (counterpart && !isSafe)
        return anyIn ? messages.fromSafe(cameIn) : messages.toSafe(wentOut);
      if (isSafe && !counterpart)
        return anyIn ? messages.fromBank(cameIn) : messages.toBank(wentOut);
      if (counterpart)
        return anyIn
          ? messages.received(cameIn, laneName ?? counterpart.machine)
          : messages.sent(wentOut, laneName ?? counterpart.machine);
      return anyIn ? messages.loaded(cameIn) : messages.withdrawn(wentOut);
    case 'recount': {
      const found = [anyIn && messages.more(cameIn), anyOut && messages.less(wentOut)]
        .filter(Boolean)
        .join(messages.and);
      if (!found) return messages.countedSame;
      if (isOffset(entry)) {
        const [[code, amount] = [defaultCode, 0]] = netValues([entry]);
        return messages.explains(formatMoney(Math.abs(amount), code));
      }
      return entry.implied ? messages.implied(found) : messages.counted(found);
    }
  }
}
