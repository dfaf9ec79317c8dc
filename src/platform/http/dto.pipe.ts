import type { ArgumentMetadata, PipeTransform, Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import {
  getMetadataStorage,
  IS_OBJECT,
  validateSync,
  type ValidationError,
  ValidationTypes,
} from 'class-validator';
import { type AppError, type ErrorReason, invalidRequest } from '../common/app-error.js';
import { isJsonObject, type JsonObject } from '../common/json.js';

type Source = 'property' | 'parameter';

interface Field {
  name: string;
  /** Set for a field with `@ValidateNested()` and `@Type()`. */
  nestedType?: Type<object>;
  /** True for a field with `@IsObject()`, such as pieces, whose keys the caller chooses. */
  isDictionary: boolean;
}

const NOT_DTOS: unknown[] = [undefined, Object, Array, String, Number, Boolean];
const fieldsByDto = new Map<Type, Map<string, Field>>();

/**
 * Takes the place of Nest's ValidationPipe, with `transform` and `forbidNonWhitelisted`. It also matches
 * names in any letter case, and loses no key of a dictionary. A field needs at least one validator.
 */
export class DtoPipe implements PipeTransform {
  /** Pass the DTO class where a later pipe gives the handler another type. */
  constructor(private readonly expectedType?: Type<object>) {}

  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    const dtoType = this.expectedType ?? (metatype as Type<object>);
    if (type === 'custom' || NOT_DTOS.includes(dtoType)) return value;
    return parseDto(dtoType, value, type === 'body' ? 'property' : 'parameter');
  }
}

/** What DtoPipe does, for a decorator or a pipe that reads more than one part of a request. */
export function parseDto<Dto extends object>(type: Type<Dto>, sent: unknown, source: Source): Dto {
  if (!isJsonObject(sent)) throw invalidRequest('The body must be a JSON object.');
  const dto = toInstance(type, sent, source);
  const errors = validateSync(dto, { forbidUnknownValues: false, stopAtFirstError: true });
  if (errors.length > 0) throw toAppError(errors.flatMap(innermost));
  return dto as Dto;
}

function toInstance(type: Type<object>, sent: JsonObject, source: Source): object {
  const fields = fieldsOf(type);
  const plain: JsonObject = {};
  // These bypass class-transformer, which silently drops keys such as "constructor".
  const ready: JsonObject = {};
  for (const key of Object.keys(sent)) {
    const field = fields.get(key.toLowerCase());
    // Ignoring a misspelt name, such as "curency", could book money in the wrong way.
    if (!field) {
      const known = [...fields.values()].map(({ name }) => name).join(', ') || 'none';
      throw invalidRequest(`The ${source} "${key}" is unknown; this route takes: ${known}.`);
    }
    const { name, nestedType, isDictionary } = field;
    const value = sent[key];
    const isRepeated = source === 'parameter' && Array.isArray(value);
    if (isRepeated || Object.hasOwn(plain, name) || Object.hasOwn(ready, name)) {
      throw invalidRequest(`The ${source} "${name}" is given twice.`);
    }
    if (nestedType) ready[name] = toNested(nestedType, value);
    else if (isDictionary) ready[name] = value;
    else plain[name] = typeof value === 'object' ? withoutConstructorKeys(value) : value;
  }
  return Object.assign(plainToInstance(type, plain), ready);
}

/** class-transformer would take such a key for the object's class, and crash. */
function withoutConstructorKeys(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (key, item: unknown) => (key === 'constructor' ? undefined : item)),
  );
}

function toNested(type: Type<object>, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => toNested(type, item));
  return isJsonObject(value) ? toInstance(type, value, 'property') : value;
}

/** A DTO's fields by their lower-case names. */
function fieldsOf(type: Type<object>): Map<string, Field> {
  let fields = fieldsByDto.get(type);
  if (fields) return fields;
  fieldsByDto.set(type, (fields = new Map<string, Field>()));
  for (const rule of getMetadataStorage().getTargetValidationMetadatas(type, '', true, false)) {
    const name = rule.propertyName;
    const field = fields.get(name.toLowerCase()) ?? { name, isDictionary: false };
    fields.set(name.toLowerCase(), field);
    if (rule.name === IS_OBJECT) field.isDictionary = true;
    if (rule.type === ValidationTypes.NESTED_VALIDATION) {
      // class-transformer has no public way to read @Type, other than to apply it.
      const sample = plainToInstance(type, { [name]: {} }) as Record<string, object>;
      field.nestedType = sample[name]!.constructor as Type<object>;
    }
  }
  return fields;
}

function innermost(error: ValidationError): ValidationError[] {
  return error.constraints ? [error] : (error.children ?? []).flatMap(innermost);
}

function toAppError(errors: ValidationError[]): AppError {
  const messages = errors.flatMap(({ constraints }) => Object.values(constraints!));
  const { property: field, contexts = {} } = errors[0]!;
  const [context] = Object.values(contexts) as { reason?: ErrorReason }[];
  return invalidRequest(`${messages.join('; ')}.`, context?.reason ?? 'INVALID_FIELD', { field });
}
