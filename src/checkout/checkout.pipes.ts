import { Injectable, type PipeTransform } from '@nestjs/common';
import { CashParser } from '../money/cash-parser.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type Cash, excessPieces } from '../money/pieces.js';
import { parsePrice } from '../money/price.js';
import { invalidField, invalidRequest } from '../platform/common/app-error.js';
import type { Amount } from '../platform/common/units.js';
import {
  type CancelRequestDto,
  DENOMINATION_LIST,
  DeviceReportDto,
  type PaymentDto,
  type PayoutRequestDto,
} from './checkout.dto.js';
import type { CustomerCash, DeviceReport, Payment, Payout } from './payment.js';

function parseDeviceReport(parser: CashParser, body: DeviceReportDto): DeviceReport {
  const dispensed = parser.parseReport({ pieces: body.dispensed });
  const [byMs, shownRate] = [body.secondsAgo ?? undefined, body.rate ?? undefined];
  if (!dispensed && (byMs !== undefined || shownRate !== undefined)) {
    const field = byMs === undefined ? 'rate' : 'secondsAgo';
    throw invalidField(field, 'is only for cash that has moved, so it needs dispensed');
  }
  const late = byMs === undefined ? undefined : { byMs, occurredAtMs: Date.now() - byMs };
  return { dispensed, late, shownRate };
}

@Injectable()
export class CancelPipe implements PipeTransform<CancelRequestDto, CustomerCash> {
  constructor(
    private readonly parser: CashParser,
    private readonly currencies: CurrenciesService,
  ) {}

  transform(body: CancelRequestDto): CustomerCash {
    const { currency } = body;
    const inserted = this.parseInserted(body);
    const stacked = this.parser.parseReport({ currency, pieces: body.stacked });
    if (stacked && excessPieces(stacked, inserted.pieces).size > 0) {
      throw invalidRequest('stacked has pieces that are not among the inserted ones.');
    }
    const report = parseDeviceReport(this.parser, body);
    return { inserted, stacked, ...report, usesDefaultCurrency: currency === undefined };
  }

  private parseInserted({ currency, inserted, dispensed }: CancelRequestDto): Cash {
    try {
      return this.parser.parse({ currency, pieces: inserted }, dispensed ? 'reported' : 'added');
    } catch (error) {
      // If the currency has no rate, that error takes precedence over one in its pieces.
      if (currency !== undefined) this.currencies.rateOf(currency);
      throw error;
    }
  }
}

/** A payment is the cash of a cancel, with a price. */
@Injectable()
export class PaymentPipe extends CancelPipe {
  override transform(body: PaymentDto): Payment {
    return { price: parsePrice(body.price), sentPrice: body.price, ...super.transform(body) };
  }
}

@Injectable()
export class PayoutPipe implements PipeTransform<PayoutRequestDto, Payout> {
  constructor(private readonly parser: CashParser) {}

  transform(body: PayoutRequestDto): Payout {
    return { amount: body.amount, ...parseDeviceReport(this.parser, body) };
  }
}

/** Parses `?without=200,500`. */
@Injectable()
export class WithoutPipe implements PipeTransform<unknown, Amount[] | undefined> {
  constructor(private readonly parser: CashParser) {}

  transform(list: unknown): Amount[] | undefined {
    // The query's DTO refuses any other form.
    if (typeof list !== 'string' || !DENOMINATION_LIST.test(list)) return undefined;
    return this.parser.parseDenominations(list.split(',').map((item) => item.trim()));
  }
}
