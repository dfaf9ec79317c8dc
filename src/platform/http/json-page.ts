import { StreamableFile } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';

/**
 * A page as `{"NAME": [...], "next": ...}`. Each slice is turned into text as it is read, since
 * doing that for a thousand items at once would hold up the checkouts.
 */
export async function jsonPage<Item>(
  name: string,
  slices: AsyncIterable<Item[]>,
  limit: number,
  present: { item: (item: Item) => object; next: (last: Item) => string | number },
  /** The page ends early once it has taken this long. */
  mostMs = Infinity,
): Promise<StreamableFile> {
  const endMs = performance.now() + mostMs;
  const parts = [`{"${name}":[`];
  let [taken, next]: [number, string | number | null] = [0, null];
  let last: Item | undefined;
  for await (const slice of slices) {
    const items = slice.slice(0, limit - taken);
    if (items.length > 0) {
      parts.push((taken > 0 ? ',' : '') + JSON.stringify(items.map(present.item)).slice(1, -1));
    }
    taken += items.length;
    last = items.at(-1) ?? last;
    if (items.length < slice.length || (last !== undefined && performance.now() > endMs)) {
      next = present.next(last!);
      break;
    }
  }
  parts.push(`],"next":${JSON.stringify(next)}}`);
  return new StreamableFile(Buffer.from(parts.join('')), {
    type: 'application/json; charset=utf-8',
  });
}

export function NextNumberField(): PropertyDecorator {
  return ApiProperty({
    type: 'integer',
    nullable: true,
    description: 'The `after` of the next page.',
    example: 100,
  });
}

export function NextIdField(): PropertyDecorator {
  return ApiProperty({
    type: String,
    nullable: true,
    description: 'The `after` of the next page.',
    example: null,
  });
}
