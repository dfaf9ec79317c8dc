/** The `Date` header has whole seconds and is a little late, so a smaller gap is no wrong clock. */
const TOLERANCE_MS = 30_000;

let offsetMs = 0;

export function followServiceClock({ headers }: Response): void {
  const gapMs = Date.parse(headers.get('date') ?? '') - Date.now();
  if (!Number.isNaN(gapMs)) offsetMs = Math.abs(gapMs) > TOLERANCE_MS ? gapMs : 0;
}

/** The service's time. Use it for all dates, since the office computer's clock may be wrong. */
export function serviceNow(): number {
  return Date.now() + offsetMs;
}
