import type { OpenAPIObject } from '@nestjs/swagger';
import { isJsonObject, type JsonObject } from '../common/json.js';

/** Rebuilds every object in a document, the innermost first. */
function rewrite(value: unknown, change: (node: JsonObject) => JsonObject): unknown {
  if (Array.isArray(value)) return value.map((item) => rewrite(item, change));
  if (!isJsonObject(value)) return value;
  const members = Object.entries(value).map(([key, member]) => [key, rewrite(member, change)]);
  return change(Object.fromEntries(members) as JsonObject);
}

/** Rewrites schemas for generators: NSwag misreads anyOf, and makes a class of allOf. */
export function simplifySchemas(document: OpenAPIObject): OpenAPIObject {
  return rewrite(document, (node) => {
    const { allOf, anyOf, ...rest } = node;
    if (anyOf) return { ...rest, oneOf: anyOf };
    if (!Array.isArray(allOf) || allOf.length !== 1) return node;
    // `type` is dropped, because the referenced schema has its own.
    return { ...(allOf[0] as JsonObject), ...rest, type: undefined };
  }) as OpenAPIObject;
}

/** For generators that know only OpenAPI 3.0. */
export function toOpenApi30(document: OpenAPIObject): OpenAPIObject {
  const { license, ...info } = document.info;
  const head = {
    ...document,
    openapi: '3.0.3',
    info: { ...info, license: { name: license!.name } },
  };
  return rewrite(head, (node) => {
    const { type, oneOf, $ref, ...rest } = node;
    // 3.0 ignores whatever stands beside a reference.
    if ($ref) return { $ref };
    if (Array.isArray(type))
      return { ...node, type: type.find((name) => name !== 'null'), nullable: true };
    if (!Array.isArray(oneOf)) return node;
    const allOf = (oneOf as JsonObject[]).filter((option) => option.type !== 'null');
    return { ...rest, type: 'object', allOf, nullable: true };
  }) as OpenAPIObject;
}

/**
 * For old openapi-generators, whose Python clients fail on a reference in a dictionary. This is a document
 * of its own, because it would change the type of a `Holdings` value in NSwag's C#.
 */
export function withInlinePieces(document: OpenAPIObject): OpenAPIObject {
  const copy = structuredClone(document);
  const { Holdings, Pieces } = copy.components!.schemas as Record<
    'Holdings' | 'Pieces',
    JsonObject
  >;
  Holdings.additionalProperties = Pieces;
  return copy;
}
