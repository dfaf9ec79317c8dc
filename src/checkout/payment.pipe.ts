import { Injectable, type PipeTransform } from '@nestjs/common';
import { CurrenciesService } from '../money/currencies.service.js';
import {
  DenominationPipe,
  DeviceReportPipe,
  parseDenomination,
  type RawCash,
} from '../money/denomination.pipe.js';
import { type Cash, excessPieces } from '../money/pieces.js';
import { parseAmount, parsePrice } from '../money/price.js';
import { invalidRequest } from '../platform/common/app-error.js';
import type { Amount } from '../platform/common/units.js';
import { readDto } from '../platform/http/dto.pipe.js';
import { CancelRequestDto, PaymentDto, PayoutRequestDto } from './checkout.dto.js';
import type { CustomerCash, Payment, Payout } from './payment.js';

@Injectable()
export class CancelPipe implements PipeTransform<unknown, CustomerCash> {
  constructor(
    private readonly denominations: DenominationPipe,
    private readonly reports: DeviceReportPipe,
    private readonly currencies: CurrenciesService,
  ) {}

  transform(body: unknown): CustomerCash {
    return this.read(readDto(CancelRequestDto, body, 'property'));
  }

  protected read(sent: CancelRequestDto): CustomerCash {
    const { inserted: pieces, currency } = sent;
    const inserted = this.readInserted(
      { currency, pieces },
      sent.dispensed ? this.reports : this.denominations,
    );
    const stacked = this.reports.optional({ currency, pieces: sent.stacked });
    if (stacked && excessPieces(stacked, inserted.pieces).size > 0) {
      throw invalidRequest('stacked has pieces that are not among the inserted ones.');
    }
    const dispensed = this.reports.optional({ pieces: sent.dispensed });
    return { inserted, stacked, dispensed, usesDefaultCurrency: currency === undefined };
  }

  private readInserted(cash: RawCash, pipe: DenominationPipe): Cash {
    try {
      return pipe.transform(cash);
    } catch (error) {
      // A currency that cannot pay is reported ahead of its pieces.
      if (cash.currency !== undefined) this.currencies.rateOf(cash.currency);
      throw error;
    }
  }
}

@Injectable()
export class PaymentPipe extends CancelPipe {
  override transform(body: unknown): Payment {
    const sent = readDto(PaymentDto, body, 'property');
    const price = parsePrice(sent.price);
    return { price, sentPrice: sent.price, ...this.read(sent) };
  }
}

@Injectable()
export class PayoutPipe implements PipeTransform<unknown, Payout> {
  constructor(private readonly reports: DeviceReportPipe) {}

  transform(body: unknown): Payout {
    const { amount, dispensed } = readDto(PayoutRequestDto, body, 'property');
    return {
      amount: parseAmount(amount, 'amount'),
      dispensed: this.reports.optional({ pieces: dispensed }),
    };
  }
}

/** Reads `?without=`. Whether they are configured is checked once the key has been looked up. */
@Injectable()
export class WithoutPipe implements PipeTransform<string | undefined, Amount[] | undefined> {
  constructor(private readonly currencies: CurrenciesService) {}

  transform(list: string | undefined): Amount[] | undefined {
    const { denominations } = this.currencies.default;
    return list?.split(',').map((item) => parseDenomination(item.trim(), denominations));
  }
}
