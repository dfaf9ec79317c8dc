import { applyDecorators } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { Transform, type TransformFnParams } from 'class-transformer';
import {
  IsBoolean,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  Matches,
  Max,
  Min,
  ValidateBy,
  type ValidationOptions,
} from 'class-validator';
import { ambiguousNumber, type ErrorReason } from '../common/app-error.js';
import { readAsThousands, readExact } from '../common/decimal.js';
import { currencyCodeOf } from '../common/units.js';

/** Converts a field's value before it is validated. */
export function ParseWith(read: (sent: unknown) => unknown): PropertyDecorator {
  return Transform(({ value }: TransformFnParams) => read(value));
}

export function toLowerCase(sent: unknown): unknown {
  return typeof sent === 'string' ? sent.toLowerCase() : sent;
}

/** Accepts 3, 3.0 or "3". */
export function IsWholeNumber(min: number, max: number): PropertyDecorator {
  const message = `$property must be a whole number from ${min} to ${max}`;
  return applyDecorators(
    Transform(({ key, value }: TransformFnParams): unknown => {
      const whole = readExact(value, 0);
      // "3.000" may mean 3 or 3000, and is refused unless 3000 would be out of range.
      if (whole !== undefined && (readAsThousands(value) ?? Infinity) <= max)
        throw ambiguousNumber(key, value);
      return whole ?? value;
    }),
    IsInt({ message }),
    Min(min, { message }),
    Max(max, { message }),
  );
}

/** An optional parameter that is a whole number. Without a default, it also needs `@IsOptional()`. */
export function WholeNumberField(
  description: string,
  range: { minimum: number; maximum?: number; default?: number },
): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({ type: 'integer', description, ...range }),
    IsWholeNumber(range.minimum, range.maximum ?? Number.MAX_SAFE_INTEGER),
  );
}

export function IsSingleLine(): PropertyDecorator {
  return Matches(/^[^\p{Cc}\p{Cs}]{0,200}$/u, {
    message: '$property must be text of at most 200 characters, on one line',
    context: { reason: 'INVALID_TEXT' satisfies ErrorReason },
  });
}

export function CurrencyField(nullable = false): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({
      type: String,
      nullable,
      description: 'A currency code, such as `EUR`. Without it, the default currency.',
    }),
    ParseWith((sent) =>
      typeof sent === 'string' || typeof sent === 'number'
        ? currencyCodeOf(sent)
        : (sent ?? undefined),
    ),
    IsOptional(),
    IsString({ message: 'currency must be a code, such as "EUR"' }),
  );
}

/** An optional boolean, which may also be sent as text. */
export function BooleanField(): PropertyDecorator {
  return applyDecorators(
    ParseWith((sent) =>
      typeof sent === 'string' && /^(true|false)$/i.test(sent) ? /true/i.test(sent) : sent,
    ),
    IsOptional(),
    IsBoolean({ message: '$property must be true or false' }),
  );
}

/** An optional choice from a list, in any letter case. */
export function EnumField(
  values: readonly string[],
  enumName: string,
  description: string,
): PropertyDecorator {
  return applyDecorators(
    ApiPropertyOptional({ enum: values, enumName, description }),
    ParseWith(toLowerCase),
    IsOptional(),
    IsIn(values),
  );
}

/** Validates with a plain function. */
export function Satisfies(
  validate: (sent: unknown) => boolean,
  message: ValidationOptions['message'],
): PropertyDecorator {
  return ValidateBy({ name: 'satisfies', validator: { validate } }, { message });
}
