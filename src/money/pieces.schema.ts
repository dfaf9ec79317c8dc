import type { PiecesJson } from './pieces.js';

/** Swagger cannot infer a dictionary from a type, so each is declared. */
interface DictionarySchema<Value> {
  type: 'object';
  description: string;
  additionalProperties: Value;
  example: object;
}

type PiecesSchema = DictionarySchema<{ type: 'integer'; minimum: number }>;

export function piecesSchema(description: string, example: PiecesJson, minimum = 1): PiecesSchema {
  return {
    type: 'object',
    description: `${description} Keys are denominations in major units, and values are counts.`,
    additionalProperties: { type: 'integer', minimum },
    example,
  };
}

export function holdingsSchema(description: string): DictionarySchema<PiecesSchema> {
  return {
    type: 'object',
    description: `${description} Keys are currency codes.`,
    additionalProperties: piecesSchema('The pieces of one currency.', { 100: 1 }),
    example: { HUF: { 100: 1, 200: 1 } },
  };
}
