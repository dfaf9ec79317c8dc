import { type ArgumentMetadata, Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { getMetadataStorage, validateSync } from 'class-validator';
import { type ErrorReason, invalidRequest } from '../common/app-error.js';
import { isJsonObject, type JsonObject } from '../common/json.js';
import { readBody } from './body.js';

/** Turns every query, path and body that a handler declares as a class into that class. */
@Injectable()
export class DtoPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    // Any other type belongs to a pipe of the handler's own.
    const isDto = metatype !== undefined && metatype !== Object;
    const sent = type === 'body' ? readBody(value) : value;
    if (type === 'custom' || !isDto) return sent;
    return readDto(metatype as Type<object>, sent, type === 'body' ? 'property' : 'parameter');
  }
}

type Part = 'property' | 'parameter';

const namesByDto = new Map<Type, Map<string, string>>();

/** Fills a DTO from what a client sent, or refuses it with the cause. */
export function readDto<Dto extends object>(type: Type<Dto>, sent: unknown, part: Part): Dto {
  if (!isJsonObject(sent)) throw invalidRequest('The body must be a JSON object.');
  const scalars: JsonObject = {};
  // Kept from class-transformer, which drops or trips over keys such as "constructor".
  const nested: JsonObject = {};
  for (const [name, value] of byDeclaredName(sent, namesOf(type), part)) {
    (typeof value === 'object' && value !== null ? nested : scalars)[name] = value;
  }
  const dto = Object.assign(plainToInstance(type, scalars), nested);
  const errors = validateSync(dto, { forbidUnknownValues: false, stopAtFirstError: true });
  if (errors.length === 0) return dto;
  const faults = errors.flatMap(({ constraints }) => Object.values(constraints ?? {}));
  const { property: field, contexts = {} } = errors[0]!;
  const [context] = Object.values(contexts) as { reason: ErrorReason }[];
  throw invalidRequest(`${faults.join('; ')}.`, context?.reason ?? 'INVALID_FIELD', { field });
}

/** Names match in any letter case. An unknown one is refused, since ignoring it could misread money. */
function byDeclaredName(
  sent: JsonObject,
  names: Map<string, string>,
  part: Part,
): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const key of Object.keys(sent)) {
    const name = names.get(key.toLowerCase());
    if (name === undefined) {
      const known = [...names.values()].join(', ') || 'none';
      throw invalidRequest(`The ${part} "${key}" is unknown; this route takes: ${known}.`);
    }
    if (fields.has(name) || (part === 'parameter' && Array.isArray(sent[key]))) {
      throw invalidRequest(`The ${part} "${name}" is given twice.`);
    }
    fields.set(name, sent[key]);
  }
  return fields;
}

function namesOf(type: Type): Map<string, string> {
  let names = namesByDto.get(type);
  if (!names) {
    const rules = getMetadataStorage().getTargetValidationMetadatas(type, '', true, false);
    names = new Map(rules.map(({ propertyName }) => [propertyName.toLowerCase(), propertyName]));
    namesByDto.set(type, names);
  }
  return names;
}
