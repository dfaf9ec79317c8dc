import { printParseErrorCode, visit } from 'jsonc-parser';
import { readAsThousands } from './decimal.js';

export type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 32;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Unlike JSON.parse, refuses a repeated key instead of keeping its last value, which could lose
 * money. Objects have no prototype, so `__proto__` is a key like any other.
 */
export function parseJson(text: string, dialect: 'strict' | 'with comments'): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | JsonObject)[] = [root];
  let key = '';

  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else if (key in parent) throw new SyntaxError(`the key ${JSON.stringify(key)} is given twice`);
    else parent[key] = value;
  };
  const enter = (container: unknown[] | JsonObject): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH) throw new SyntaxError('it is nested too deeply');
  };

  visit(
    text,
    {
      onObjectBegin: () => enter(Object.create(null) as JsonObject),
      onArrayBegin: () => enter([]),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name) => (key = name),
      onLiteralValue: (value: unknown, offset, length) => {
        const spelled = text.slice(offset, offset + length);
        // In a file that a person wrote, 1.000 may mean a thousand.
        const isAmbiguous = dialect !== 'strict' && readAsThousands(spelled);
        // A long barcode would lose its last digits as a number.
        const isInexact = !Number.isSafeInteger(value) && /^-?\d+$/.test(spelled);
        add(isAmbiguous || isInexact ? spelled : value);
      },
      onError: (code, _offset, _length, line, column) => {
        const fault = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new SyntaxError(`${fault} at line ${line + 1}, column ${column + 1}`);
      },
    },
    { disallowComments: dialect === 'strict', allowTrailingComma: dialect !== 'strict' },
  );
  return root[0];
}
