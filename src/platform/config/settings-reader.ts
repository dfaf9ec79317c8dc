import { closest, distance } from 'fastest-levenshtein';
import { OperatorError } from '../common/operator-error.js';
import { looksLikeAddress } from './database-address.js';

export interface RawSetting {
  text: string;
  origin: string;
}
export type RawSettings = Map<string, RawSetting>;

/** Turns a setting's text into its value, or throws a RangeError that says what is wrong. */
export type Parser<T> = (text: string) => T;

/** Reads settings by name and gathers every fault, so that one message can list them all. */
export class SettingsReader {
  /** The names that have been read, whether or not they were set. */
  private readonly known = new Set<string>();

  constructor(
    private readonly raw: RawSettings,
    private readonly faults: string[],
    private readonly warnings: string[],
  ) {}

  has(name: string): boolean {
    return this.raw.has(name);
  }

  /** For each setting that starts with the prefix, the rest of its name. */
  suffixes(prefix: string): string[] {
    return [...this.raw.keys()]
      .filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length));
  }

  /** Undefined when the setting is absent or faulty. */
  read<T>(name: string, parse: Parser<T>): T | undefined {
    this.known.add(name);
    const setting = this.raw.get(name);
    try {
      return setting && parse(setting.text);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const { message } = error;
      const text = setting!.text;
      this.reject(name, looksLikeAddress(text) ? message.replaceAll(text, '...') : message);
      return undefined;
    }
  }

  reject(name: string, fault: string): void {
    const origin = this.raw.get(name)?.origin;
    this.faults.push(`${name}${origin ? ` (${origin})` : ''}: ${fault}`);
  }

  ignoreIf(condition: boolean, name: string, reason: string): void {
    if (condition && this.has(name)) this.warnings.push(`${name} is ignored ${reason}.`);
  }

  /** Call this after every setting has been read. No warning repeats a value, since it may be a secret. */
  allWarnings(): string[] {
    const unknown = [...this.raw].filter(([name]) => !this.known.has(name));
    return [
      ...this.warnings,
      ...unknown.flatMap(([name, { origin }]) => {
        const suggestion = closest(name.toUpperCase(), [...this.known]);
        const edits = distance(name.toUpperCase(), suggestion);
        // The environment is full of other programs' settings, so warn only about a very close name.
        if (origin === 'environment' && edits > Math.min(2, suggestion.length / 5)) return [];
        const hint =
          edits <= Math.max(2, suggestion.length / 3) ? ` Did you mean ${suggestion}?` : '';
        return `${name} (${origin}) is no setting, and is ignored.${hint}`;
      }),
    ];
  }

  throwIfFaulty(): void {
    // Two namespaces may read the same setting.
    const faults = new Set(this.faults);
    if (faults.size === 0) return;
    throw new OperatorError(['The settings are not valid:', ...faults].join('\n  '));
  }
}

export function oneOf<T extends string>(choices: readonly T[]): Parser<T> {
  return (text) => {
    const choice = choices.find((name) => name.toLowerCase() === text.toLowerCase());
    if (!choice) throw new RangeError(`"${text}" is not one of ${choices.join(', ')}`);
    return choice;
  };
}

export const flag: Parser<boolean> = (text) => oneOf(['true', 'false'])(text) === 'true';

/** A list has one kind of separator, so that "2,5; 10" and "2,5 10" are never three items. */
export function listOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text) =>
    text
      .split([';', ','].find((separator) => text.includes(separator)) ?? /\s/)
      .map((item) => item.trim())
      .filter((item) => item !== '')
      .map(parse);
}
