import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, PickType } from '@nestjs/swagger';
import { EntryDto } from '../ledger/ledger.dto.js';
import type { AppError } from '../platform/common/app-error.js';
import { BooleanField } from '../platform/http/fields.js';
import { ProblemDto } from '../platform/http/problem.js';
import { MachineQuery, RequiredNoteQuery } from '../platform/http/queries.js';

function WholeField(): PropertyDecorator {
  const description =
    'With `true`, all the loads and withdrawals of the request that booked this entry, all or none.';
  return applyDecorators(ApiPropertyOptional({ type: Boolean, description }), BooleanField());
}

export class ReversalQuery extends MachineQuery {
  @WholeField()
  whole?: boolean;
}

export class ReverseQuery extends RequiredNoteQuery {
  @WholeField()
  whole?: boolean;
}

export class RefusalDto extends PickType(ProblemDto, ['code', 'detail', 'reason', 'values']) {}

export class ReversalDto {
  @ApiProperty({ type: [EntryDto], description: 'What Reverse would undo, oldest first.' })
  entries!: EntryDto[];

  @ApiProperty({
    type: RefusalDto,
    nullable: true,
    description: 'The error that Reverse would give just now, or null.',
  })
  refusal!: RefusalDto | null;
}

export function toRefusalDto({ code, message, details: { reason, values } }: AppError): RefusalDto {
  return { code, detail: message, reason, values };
}
