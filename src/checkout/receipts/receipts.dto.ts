import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, PickType } from '@nestjs/swagger';
import { IsDefined, IsNotEmpty, IsOptional, IsString, Matches } from 'class-validator';
import { MachineEntryDto } from '../../ledger/ledger.dto.js';
import { ExportQuery } from '../../ledger/ledger.queries.js';
import type { ErrorReason } from '../../platform/common/app-error.js';
import { MACHINE_ID } from '../../platform/common/machine-id.js';
import { ParseWith } from '../../platform/http/fields.js';
import { IsMachineId, StoreField } from '../../platform/http/queries.js';

const MAX_LENGTH = 100;
const ONE_LINE = new RegExp(`^[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{0,${MAX_LENGTH}}$`, 'u');

/** Trimming also drops the line end that a barcode scanner adds. */
function parseReceipt(sent: unknown): unknown {
  if (typeof sent === 'string') return sent.trim();
  return Number.isSafeInteger(sent) ? String(sent) : (sent ?? undefined);
}

export function ReceiptField(description: string, { required = false } = {}): PropertyDecorator {
  return applyDecorators(
    // No example, because Swagger UI would send the same number with every payment.
    ApiProperty({
      type: String,
      required,
      nullable: !required,
      minLength: 1,
      maxLength: MAX_LENGTH,
      description,
    }),
    ParseWith(parseReceipt),
    required ? IsDefined({ message: '$property is required' }) : IsOptional(),
    IsString({ message: '$property must be text or a whole number, like "R-1042"' }),
    IsNotEmpty({ message: `$property is empty${required ? '' : '; leave it out instead'}` }),
    Matches(ONE_LINE, {
      message: `$property must be text of at most ${MAX_LENGTH} characters, on one line`,
      context: { reason: 'INVALID_TEXT' satisfies ErrorReason },
    }),
  );
}

export class ReceiptQuery {
  @ReceiptField("The POS's number, in any letter case.", { required: true })
  receipt!: string;
}

export class ReceiptsExportQuery extends PickType(ExportQuery, ['from', 'to', 'locale']) {
  @ApiPropertyOptional({ description: "Only this lane's payments.", pattern: MACHINE_ID.source })
  @IsOptional()
  @IsMachineId()
  machine?: string;

  @StoreField('Only the payments that were made in this store.')
  store?: string;
}

export class ReceiptDto {
  @ApiProperty({
    description: "The prices of its sales at all lanes, in today's default currency.",
    example: 3000,
  })
  paid!: number;

  @ApiProperty({ description: 'The amounts of its refunds at all lanes.', example: 2900 })
  refunded!: number;

  @ApiProperty({
    description: 'paid - refunded. Reported refunds can make it negative.',
    example: 100,
  })
  refundable!: number;

  @ApiProperty({
    type: [MachineEntryDto],
    description: "Its newest 100 payments and refunds in the caller's stores, the newest first.",
  })
  entries!: MachineEntryDto[];
}
