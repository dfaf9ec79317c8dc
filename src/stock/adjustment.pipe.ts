import { Injectable, type PipeTransform } from '@nestjs/common';
import { PLACES } from '../machines/machine.js';
import { CashParser, type PiecesPurpose } from '../money/cash-parser.js';
import type { Cash } from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import type { JsonObject } from '../platform/common/json.js';
import { currencyCodeOf } from '../platform/common/units.js';
import type { AdjustmentDto } from './adjustment.dto.js';
import type { Adjustment } from './adjustment.js';

@Injectable()
export class AdjustmentPipe implements PipeTransform<AdjustmentDto, Adjustment> {
  constructor(private readonly parser: CashParser) {}

  transform({ counted, withdraw, load }: AdjustmentDto): Adjustment {
    return {
      counted: PLACES.flatMap((place) =>
        this.parseHoldings(counted?.[place], 'counted').map((cash) => ({ ...cash, place })),
      ),
      withdraw: this.parseHoldings(withdraw, 'withdrawn'),
      load: this.parseHoldings(load, 'added'),
    };
  }

  private parseHoldings(sent: JsonObject | null | undefined, purpose: PiecesPurpose): Cash[] {
    const byCode = new Map<string, Cash>();
    for (const [name, pieces] of Object.entries(sent ?? {})) {
      const currency = currencyCodeOf(name);
      if (!/^[A-Z]{3}$/.test(currency)) {
        throw invalidRequest(
          `"${name}" is no currency code. These pieces go by currency, like {"HUF": {"100": 2}}.`,
        );
      }
      if (byCode.has(currency)) throw invalidRequest(`The currency ${currency} is given twice.`);
      byCode.set(currency, this.parser.parse({ currency, pieces }, purpose));
    }
    return [...byCode.keys()].sort().map((code) => byCode.get(code)!);
  }
}
