import { Injectable, type PipeTransform } from '@nestjs/common';
import { CashParser } from '../money/cash-parser.js';
import type { Cash } from '../money/pieces.js';
import type { RefillDto } from './stock.dto.js';

export type Refill = Record<'load' | 'withdraw', Cash>;

@Injectable()
export class RefillPipe implements PipeTransform<RefillDto, Refill> {
  constructor(private readonly parser: CashParser) {}

  transform({ load, withdraw }: RefillDto): Refill {
    return {
      load: this.parser.parse({ pieces: load }, 'added'),
      withdraw: this.parser.parse({ pieces: withdraw }, 'withdrawn'),
    };
  }
}
