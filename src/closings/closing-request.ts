import { Injectable, type PipeTransform } from '@nestjs/common';
import { fingerprintPieces } from '../ledger/fingerprint.js';
import { type Place, PLACES } from '../machines/machine.js';
import { CashParser, type PiecesPurpose } from '../money/cash-parser.js';
import type { Cash } from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import type { JsonObject } from '../platform/common/json.js';
import { currencyCodeOf } from '../platform/common/units.js';
import { ClosingRequestDto } from './closings.queries.js';

/** What a closing is asked to book. The lists are sorted, so that equal requests have one fingerprint. */
export interface ClosingRequest {
  counted: (Cash & { place: Place })[];
  takings: Cash[];
  load: Cash[];
  day?: string;
  /** Set if nobody asked for this closing, and a change of the machine's settings makes it. */
  cause?: 'handover' | 'retirement';
}

/** As fingerprintRequest, it is stored and must never change. */
export function fingerprintClosing({ counted, takings, load, day }: ClosingRequest): string {
  const part = (what: string, { currency, pieces }: Cash): string =>
    `${what} ${currency} ${fingerprintPieces(pieces)}`;
  const parts = [
    ...counted.map((count) => part(count.place, count)),
    ...takings.map((cash) => part('takings', cash)),
    ...load.map((cash) => part('load', cash)),
    ...(day ? [`day ${day}`] : []),
  ];
  return `closing ${parts.join('; ')}`;
}

@Injectable()
export class ClosingPipe implements PipeTransform<ClosingRequestDto, ClosingRequest> {
  constructor(private readonly parser: CashParser) {}

  transform({ counted, takings, load, day }: ClosingRequestDto): ClosingRequest {
    return {
      counted: PLACES.flatMap((place) =>
        this.parseHoldings(counted?.[place], 'counted').map((cash) => ({ ...cash, place })),
      ),
      takings: this.parseHoldings(takings, 'withdrawn'),
      load: this.parseHoldings(load, 'added'),
      day: day ?? undefined,
    };
  }

  private parseHoldings(sent: JsonObject | null | undefined, purpose: PiecesPurpose): Cash[] {
    const byCode = new Map<string, Cash>();
    for (const [name, pieces] of Object.entries(sent ?? {})) {
      const currency = currencyCodeOf(name);
      if (!/^[A-Z]{3}$/.test(currency)) {
        throw invalidRequest(
          `"${name}" is no currency code. A closing's pieces go by currency, like {"HUF": {"100": 2}}.`,
        );
      }
      if (byCode.has(currency)) throw invalidRequest(`The currency ${currency} is given twice.`);
      byCode.set(currency, this.parser.parse({ currency, pieces }, purpose));
    }
    return [...byCode.keys()].sort().map((code) => byCode.get(code)!);
  }
}
