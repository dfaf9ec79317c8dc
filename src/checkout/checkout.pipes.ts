import {
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  type PipeTransform,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { CashParser } from '../money/cash-parser.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { type Cash, excessPieces } from '../money/pieces.js';
import { parsePrice } from '../money/price.js';
import { invalidField, invalidRequest } from '../platform/common/app-error.js';
import type { Amount } from '../platform/common/units.js';
import { readBody } from '../platform/http/body.js';
import { parseDto } from '../platform/http/dto.pipe.js';
import {
  CancelRequestDto,
  DENOMINATION_LIST,
  type DeviceReportDto,
  PaymentDto,
  PayoutRequestDto,
} from './checkout.dto.js';
import type { CustomerCash, DeviceReport, Payment, Payout } from './payment.js';

interface RawCheckout {
  body: unknown;
  without: unknown;
}

/** The body with the query's `without`, for one of the pipes below: `@CheckoutBody(PaymentPipe)`. */
export const CheckoutBody = createParamDecorator(
  (_: unknown, context: ExecutionContext): RawCheckout => {
    const { body, query } = context
      .switchToHttp()
      .getRequest<FastifyRequest<{ Querystring: { without?: unknown } }>>();
    return { body: readBody(body), without: query.without };
  },
);

/** Parses `?without=200,500`. The query's DTO refuses any other form. */
function parseWithout(parser: CashParser, list: unknown): Amount[] | undefined {
  if (typeof list !== 'string' || !DENOMINATION_LIST.test(list)) return undefined;
  return parser.parseDenominations(list.split(',').map((item) => item.trim()));
}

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
export class CancelPipe implements PipeTransform<RawCheckout, CustomerCash> {
  constructor(
    private readonly parser: CashParser,
    private readonly currencies: CurrenciesService,
  ) {}

  transform({ body, without }: RawCheckout): CustomerCash {
    return this.parseCash(parseDto(CancelRequestDto, body, 'property'), without);
  }

  protected parseCash(body: CancelRequestDto, without: unknown): CustomerCash {
    const { currency } = body;
    const inserted = this.parseInserted(body);
    const stacked = this.parser.parseReport({ currency, pieces: body.stacked });
    if (stacked && excessPieces(stacked, inserted.pieces).size > 0) {
      throw invalidRequest('stacked has pieces that are not among the inserted ones.');
    }
    const report = parseDeviceReport(this.parser, body);
    return {
      inserted,
      stacked,
      ...report,
      receipt: body.receipt,
      without: parseWithout(this.parser, without),
      usesDefaultCurrency: currency === undefined,
    };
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
  override transform({ body, without }: RawCheckout): Payment {
    const dto = parseDto(PaymentDto, body, 'property');
    return { price: parsePrice(dto.price), sentPrice: dto.price, ...this.parseCash(dto, without) };
  }
}

@Injectable()
export class PayoutPipe implements PipeTransform<RawCheckout, Payout> {
  constructor(private readonly parser: CashParser) {}

  transform({ body, without }: RawCheckout): Payout {
    const dto = parseDto(PayoutRequestDto, body, 'property');
    return {
      amount: dto.amount,
      receipt: dto.receipt,
      refundOf: dto.refundOf,
      ...parseDeviceReport(this.parser, dto),
      without: parseWithout(this.parser, without),
    };
  }
}

/** For a route without a body. */
@Injectable()
export class WithoutPipe implements PipeTransform<unknown, Amount[] | undefined> {
  constructor(private readonly parser: CashParser) {}

  transform(list: unknown): Amount[] | undefined {
    return parseWithout(this.parser, list);
  }
}
