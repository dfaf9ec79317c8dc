import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsNotEmpty, IsOptional, Matches } from 'class-validator';
import { parse } from 'node:querystring';
import { DEFAULT_MACHINE, MACHINE_ID } from '../common/machine-id.js';
import { CurrencyField, IsSingleLine, ParseWith, toLowerCase, WholeNumberField } from './fields.js';

export function IsMachineId(): PropertyDecorator {
  return applyDecorators(
    ParseWith(toLowerCase),
    Matches(MACHINE_ID, { message: '$property must be 1 to 64 of a-z, 0-9, _ and -' }),
  );
}

export function LimitField(usual = 100, maximum = 1000): PropertyDecorator {
  return WholeNumberField('The size of a page.', { minimum: 1, maximum, default: usual });
}

export function AfterNumberField(): PropertyDecorator {
  return WholeNumberField('The `next` of the page before.', { minimum: 0 });
}

/** Declared by a route that takes no parameters, so that a stray one is refused. */
export class NoQuery {}

export function StoreField(
  description = "Only this store's machines, its safe too.",
): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({ description, pattern: MACHINE_ID.source }),
    IsOptional(),
    IsMachineId(),
  );
}

export class MachineQuery {
  /** For a machine key, AccessGuard has set this to the key's machine. */
  @ApiPropertyOptional({
    description:
      "A machine id, such as `lane-1`. Without it, the machine of the caller's key, else `default`.",
    pattern: MACHINE_ID.source,
  })
  @IsMachineId()
  machine: string = DEFAULT_MACHINE;
}

export class SequencePageQuery extends MachineQuery {
  @AfterNumberField()
  after: number = 0;

  @LimitField()
  limit: number = 100;
}

export class CurrencyQuery extends MachineQuery {
  @CurrencyField()
  currency?: string;
}

export function NoteField(): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({
      type: String,
      minLength: 1,
      maxLength: 200,
      description: 'Who and why, on one line. A retry may have another.',
    }),
    IsOptional(),
    IsNotEmpty({ message: 'note is empty; leave it out instead' }),
    IsSingleLine(),
  );
}

export class NoteQuery extends MachineQuery {
  @NoteField()
  note?: string;
}

export class RequiredNoteQuery extends MachineQuery {
  @ApiProperty({
    minLength: 1,
    maxLength: 200,
    description: 'Why, on one line.',
    example: 'Booked on the wrong lane',
  })
  @IsSingleLine()
  @Matches(/\S/, { message: 'note is required, and must say why' })
  note!: string;
}

/** Lower-cases the names. A repeated name gives a list, which DtoPipe refuses. */
export function parseQuery(text: string): Record<string, string | string[]> {
  const query = Object.create(null) as Record<string, string | string[]>;
  if (text === '') return query;
  for (const [sentName, value = ''] of Object.entries(parse(text))) {
    const name = sentName.toLowerCase();
    query[name] = name in query ? [value].flat() : value;
  }
  return query;
}
