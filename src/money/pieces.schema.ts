import { applyDecorators } from '@nestjs/common';
import { ApiProperty, getSchemaPath } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsInt, IsObject, IsOptional } from 'class-validator';
import { readNearest } from '../platform/common/decimal.js';
import { AMOUNT_PLACES } from '../platform/common/units.js';
import { Satisfies } from '../platform/http/fields.js';
import type { PiecesJson } from './pieces.js';
import { parseAmount, quote } from './price.js';

interface NamedSchema {
  allOf: { $ref: string }[];
  description: string;
  example: object;
}

/** Refers to a named schema in openapi.ts, so that a generated client has one type for it. */
function named(name: 'Pieces' | 'Holdings', description: string, example: object): NamedSchema {
  return { allOf: [{ $ref: getSchemaPath(name) }], description, example };
}

export function piecesSchema(description: string, example: PiecesJson): NamedSchema {
  return named('Pieces', description, example);
}

export function holdingsSchema(description: string): NamedSchema {
  return named('Holdings', description, { HUF: { 100: 1, 200: 1 } });
}

/** A body's field that holds pieces. CashParser validates the denominations and counts. */
export function PiecesField(
  description: string,
  example: PiecesJson,
  required = true,
): PropertyDecorator {
  return applyDecorators(
    ApiProperty({ ...piecesSchema(description, example), required }),
    IsObject({
      message: '$property must be an object from denomination to count, like {"1000": 3}',
    }),
    ...(required ? [] : [IsOptional()]),
  );
}

/** An amount of the default currency, which is sent in major units. Null passes as it is. */
export function IsAmount(): PropertyDecorator {
  return applyDecorators(
    Transform(({ key, value }) => (value === null ? null : parseAmount(value, key))),
    IsInt(),
  );
}

/** Checks the form of a price. parsePrice reads it later, since its text is needed to judge ambiguity. */
export function IsPrice(): PropertyDecorator {
  return Satisfies(
    (sent) => !!readNearest(sent, AMOUNT_PLACES),
    ({ value }) => `price must be a plain number like 3200 or 4.5, not ${quote(value)}`,
  );
}
