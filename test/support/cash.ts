// Unit tests write cash as the API does, in major units. The source counts in thousandths.

export const amount = (major: number) => Math.round(major * 1000);

/** `pieces({ 100: 2 })` is two coins of 100. */
export function pieces(counts = {}) {
  return new Map(Object.entries(counts).map(([value, count]) => [amount(Number(value)), count]));
}
