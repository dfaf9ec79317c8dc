import type { Entry } from '../api/client';
import { common } from './common';
import { entryTexts } from './entry-messages';
import { holdingsValue, money } from './format';

export interface Circumstances {
  /** A correction has followed, so its `out` is only what was ordered. */
  jammed?: boolean;
  atSafe?: boolean;
}

export function inWords(entry: Entry, home: string, circumstances: Circumstances): string {
  const { owed } = entry;
  const balance =
    owed > 0 ? entryTexts.tooLittle(money(owed, home)) : `${common.short(money(-owed, home))}.`;
  const what = deed(entry, home, circumstances);
  return owed === 0 || entry.kind === 'settlement' ? what : `${what} ${balance}`;
}

export function owedInWords(owed: number, currency: string): string {
  return owed > 0 ? common.owed(money(owed, currency)) : common.short(money(-owed, currency));
}

export function movesCash(entry: Entry): boolean {
  return Object.keys({ ...entry.in, ...entry.out }).length > 0;
}

function deed(entry: Entry, home: string, { jammed, atSafe }: Circumstances): string {
  const { sale, payout, refersTo, reverses, counterpart } = entry;
  const [cameIn, wentOut] = [holdingsValue(entry.in, home), holdingsValue(entry.out, home)];
  const [anyIn, anyOut] = [entry.in, entry.out].map((moved) => Object.keys(moved).length > 0);
  switch (entry.kind) {
    case 'sale':
      return (jammed ? entryTexts.soldJammed : entryTexts.sold)(
        money(sale!.price, sale!.priceCurrency),
        cameIn,
        wentOut,
      );
    case 'cancel':
      return (jammed ? entryTexts.cancelledJammed : entryTexts.cancelled)(cameIn, wentOut);
    case 'payout': {
      const asked = money(payout!.amount, home);
      return jammed ? entryTexts.paidOutJammed(asked) : entryTexts.paidOut(wentOut, asked);
    }
    case 'correction': {
      const parts = [anyIn && entryTexts.stayed(cameIn), anyOut && entryTexts.unasked(wentOut)];
      return `${entryTexts.jam(refersTo!)} ${parts.filter(Boolean).join(', ')}.`;
    }
    case 'settlement':
      return anyOut
        ? entryTexts.repaid(wentOut, refersTo!)
        : entryTexts.writtenOff(money(Math.abs(entry.writtenOff), home), refersTo!);
    case 'load':
    case 'withdrawal':
      if (!movesCash(entry)) return entryTexts.nothingMoved;
      if (reverses) return entryTexts.undid(anyIn ? cameIn : wentOut, reverses);
      if (counterpart && !atSafe)
        return anyIn ? entryTexts.fromSafe(cameIn) : entryTexts.toSafe(wentOut);
      if (atSafe && !counterpart)
        return anyIn ? entryTexts.fromBank(cameIn) : entryTexts.toBank(wentOut);
      if (counterpart)
        return anyIn
          ? entryTexts.received(cameIn, counterpart.machine)
          : entryTexts.sent(wentOut, counterpart.machine);
      return anyIn ? entryTexts.loaded(cameIn) : entryTexts.withdrawn(wentOut);
    case 'recount': {
      const found = [anyIn && entryTexts.more(cameIn), anyOut && entryTexts.less(wentOut)]
        .filter(Boolean)
        .join(entryTexts.and);
      if (!found) return entryTexts.countedSame;
      return entry.implied ? entryTexts.implied(found) : entryTexts.counted(found);
    }
  }
}
