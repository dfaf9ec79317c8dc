/** One row of the benchmark's table. */
export type Figure = Record<'What' | 'Result' | 'From', string>;

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}x`;
}

export function ms(value: number): string {
  return `${Number(value.toPrecision(3))} ms`;
}
