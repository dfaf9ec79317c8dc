import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsArray, IsOptional } from 'class-validator';
import {
  CASHBOX_LEVELS,
  type CashboxLevel,
  type LaneStatus,
} from '../machines/lane-status.entity.js';
import { isSilent } from '../machines/lane-status.js';
import { toMajor } from '../platform/common/units.js';
import { EnumField, IsWholeNumber } from '../platform/http/fields.js';

const MAX_WAITING_REPORTS = 1_000_000_000;

const WAITING = {
  type: 'integer',
  minimum: 0,
  description: 'How many reports it has yet to send.',
  example: 0,
} as const;
const WITHOUT = {
  type: Number,
  isArray: true,
  description: 'The denominations that it cannot pay.',
  example: [200],
};
const CASHBOX = 'How full the device says that its cashbox is.';

export class LaneStatusRequestDto {
  @ApiPropertyOptional(WAITING)
  @IsOptional()
  @IsWholeNumber(0, MAX_WAITING_REPORTS)
  waiting?: number | null;

  @ApiPropertyOptional(WITHOUT)
  @IsOptional()
  @IsArray({ message: 'without must be a list of denominations, like [200, 500]' })
  without?: unknown[] | null;

  @EnumField(CASHBOX_LEVELS, 'CashboxLevel', CASHBOX)
  cashbox?: CashboxLevel | null;
}

export class LaneStatusDto {
  @ApiProperty({
    format: 'date-time',
    description: 'When it arrived.',
    example: '2026-12-18T09:30:00.000Z',
  })
  at!: string;

  @ApiProperty({ description: 'True after three minutes without a status.', example: false })
  silent!: boolean;

  @ApiProperty(WAITING)
  waiting!: number;

  @ApiProperty(WITHOUT)
  without!: number[];

  @ApiProperty({
    enum: CASHBOX_LEVELS,
    enumName: 'CashboxLevel',
    description: CASHBOX,
    example: 'ok',
  })
  cashbox!: CashboxLevel;
}

export function toLaneStatusDto(status: LaneStatus): LaneStatusDto {
  const { atMs, waiting, without, cashbox } = status;
  return {
    at: new Date(atMs).toISOString(),
    silent: isSilent(status),
    waiting,
    without: without.map(toMajor),
    cashbox,
  };
}
