import { Injectable, type PipeTransform } from '@nestjs/common';
import { fingerprintPieces } from '../ledger/fingerprint.js';
import { CLOSING_FINGERPRINT_PREFIX } from '../ledger/inferred-facts.js';
import { DenominationPipe, RecountPipe, WithdrawalPipe } from '../money/denomination.pipe.js';
import type { Cash } from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { currencyCodeOf } from '../platform/common/units.js';
import { readDto } from '../platform/http/dto.pipe.js';
import { type Place, PLACES } from '../stock/machine-state.js';
import { ClosingRequestDto, CountedDto } from './closings.queries.js';

/** What a closing is asked to book. Each list is in a fixed order, so that its spelling is too. */
export interface ClosingRequest {
  counted: (Cash & { place: Place })[];
  takings: Cash[];
  load: Cash[];
  day?: string;
}

/** As fingerprintRequest, it is stored and must never change. */
export function fingerprintClosing({ counted, takings, load, day }: ClosingRequest): string {
  const spell = (what: string, { currency, pieces }: Cash): string =>
    `${what} ${currency} ${fingerprintPieces(pieces)}`;
  const parts = [
    ...counted.map((count) => spell(count.place, count)),
    ...takings.map((cash) => spell('takings', cash)),
    ...load.map((cash) => spell('load', cash)),
    ...(day ? [`day ${day}`] : []),
  ];
  return CLOSING_FINGERPRINT_PREFIX + parts.join('; ');
}

@Injectable()
export class ClosingPipe implements PipeTransform<unknown, ClosingRequest> {
  constructor(
    private readonly counts: RecountPipe,
    private readonly withdrawals: WithdrawalPipe,
    private readonly loads: DenominationPipe,
  ) {}

  transform(body: unknown): ClosingRequest {
    const sent = readDto(ClosingRequestDto, body, 'property');
    const places = readDto(CountedDto, sent.counted ?? {}, 'property');
    return {
      counted: PLACES.flatMap((place) =>
        readHoldings(places[place], this.counts).map((cash) => ({ ...cash, place })),
      ),
      takings: readHoldings(sent.takings, this.withdrawals),
      load: readHoldings(sent.load, this.loads),
      day: sent.day ?? undefined,
    };
  }
}

function readHoldings(sent: object | null | undefined, pipe: DenominationPipe): Cash[] {
  const byCode = new Map<string, Cash>();
  for (const [name, pieces] of Object.entries(sent ?? {}) as [string, unknown][]) {
    const currency = currencyCodeOf(name);
    if (!/^[A-Z]{3}$/.test(currency)) {
      throw invalidRequest(
        `"${name}" is no currency code. A closing's pieces go by currency, like {"HUF": {"100": 2}}.`,
      );
    }
    if (byCode.has(currency)) throw invalidRequest(`The currency ${currency} is given twice.`);
    byCode.set(currency, pipe.transform({ currency, pieces }));
  }
  return [...byCode.keys()].sort().map((code) => byCode.get(code)!);
}
