// What a kiosk must work out when the service is away. Amounts here are whole thousandths, so they are exact.

/** From denomination to count, as the API writes it: `{"100": 2}`. */
export type Pieces = Record<string, number>;

/** The rule of `GET /Currencies`. */
export interface Rounding {
  roundingStep: number;
  roundingTarget: 'change' | 'price';
  roundingMode?: 'half-up' | 'half-down' | 'customer';
  roundingNeverFree?: boolean;
}

export function thousandths(amount: number): number {
  if (!Number.isFinite(amount) || amount < 0) throw new Error(`${amount} is not an amount.`);
  return Math.round(amount * 1000);
}

export function withMore(pieces: Pieces, denomination: number | string, count = 1): Pieces {
  return { ...pieces, [denomination]: (pieces[denomination] ?? 0) + count };
}

/** The value in the default currency. For foreign pieces it is cut, and not rounded. */
export function worth(pieces: Pieces, rate = 1): number {
  let value = 0;
  for (const [denomination, count] of Object.entries(pieces))
    value += thousandths(Number(denomination)) * count;
  return Number((BigInt(value) * BigInt(Math.round(rate * 1e6))) / 1_000_000n);
}

/** The pieces that are in the first, and not in the second. */
export function excess(pieces: Pieces, over: Pieces): Pieces {
  const rest: Pieces = {};
  for (const [denomination, count] of Object.entries(pieces)) {
    const more = count - (over[denomination] ?? 0);
    if (more > 0) rest[denomination] = more;
  }
  return rest;
}

/** Undefined if the price is not covered. For a cancel or a payout, the price is 0. */
export function changeDue(paid: number, price: number, rule: Rounding): number | undefined {
  const { roundingTarget: target, roundingMode: mode = 'half-up' } = rule;
  const step = thousandths(rule.roundingStep);
  const halfUp = (amount: number): number => step * Math.floor(amount / step + 0.5);
  if (target === 'change') return paid < price ? undefined : halfUp(paid - price);

  const rounded = {
    'half-up': halfUp(price),
    'half-down': step * Math.ceil(price / step - 0.5),
    customer: step * Math.floor(price / step),
  }[mode];
  const asked = rule.roundingNeverFree && price > 0 ? Math.max(rounded, step) : rounded;
  if (halfUp(paid) < asked) return undefined;
  return mode === 'customer' ? step * Math.ceil(paid / step) - asked : halfUp(paid - asked);
}

/**
 * The fewest pieces that pay what is due, or else as much of it as any combination can.
 * Taking the largest piece first would miss 3 × 20 for 60 whenever there is a 50 and no 10.
 */
export function pickChange(due: number, payable: Pieces, maxPieces = Infinity): Pieces {
  const waysByAmount = new Map<number, { size: number; pieces: Pieces }>([
    [0, { size: 0, pieces: {} }],
  ]);
  for (const [denomination, level] of Object.entries(payable)) {
    // Bundles of 1, 2, 4 and so on can make up any count, with few turns of this loop.
    for (let left = level, bundle = 1; left > 0; left -= bundle, bundle *= 2) {
      const count = Math.min(bundle, left);
      for (const [amount, way] of [...waysByAmount]) {
        const [sum, size] = [amount + count * thousandths(Number(denomination)), way.size + count];
        if (sum > due || size > maxPieces) continue;
        if (size >= (waysByAmount.get(sum)?.size ?? Infinity)) continue;
        waysByAmount.set(sum, { size, pieces: withMore(way.pieces, denomination, count) });
      }
    }
  }
  const most = [...waysByAmount.keys()].reduce((a, b) => Math.max(a, b));
  return waysByAmount.get(most)!.pieces;
}
