import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsArray, IsOptional } from 'class-validator';
import {
  CASHBOX_LEVELS,
  type CashboxLevel,
  type LaneStatus,
} from '../machines/lane-status.entity.js';
import { toMajor } from '../platform/common/units.js';
import { EnumField, IsWholeNumber } from '../platform/http/fields.js';

/** A lane sends its status once a minute, so this long without one is no mere delay. */
const SILENT_AFTER_MS = 3 * 60_000;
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

/** A time far ahead comes from a wrong clock, and must not keep a dead lane from falling silent. */
export function ageMsOf({ atMs }: Pick<LaneStatus, 'atMs'>): number {
  return Math.abs(Date.now() - atMs);
}

function isSilent(status: LaneStatus): boolean {
  return ageMsOf(status) >= SILENT_AFTER_MS;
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

export function needsAttention(status: LaneStatus | undefined): boolean {
  return (
    !!status &&
    (isSilent(status) || status.waiting > 0 || status.without.length > 0 || status.cashbox !== 'ok')
  );
}
