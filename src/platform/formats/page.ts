import { StreamableFile } from '@nestjs/common';

type ListName<Dto> = Exclude<keyof Dto, 'next'> & string;
type ListItem<Dto> = Dto[ListName<Dto>] extends (infer Item)[] ? Item : never;

/** The JSON text of a Dto. The type parameter lets the compiler check the page against that DTO. */
export class Page<Dto> extends StreamableFile {
  declare private readonly dto: Dto;
}

/**
 * Fills a page from the slices of a long read. Each slice becomes text at once, because converting a
 * thousand items in one go would hold up the checkouts.
 */
export async function toPage<Dto extends { next: string | number | null }, Item>(
  name: ListName<NoInfer<Dto>>,
  slices: AsyncIterable<Item[]>,
  options: {
    limit: number;
    toDto: (item: Item) => ListItem<NoInfer<Dto>>;
    cursorOf: (last: Item) => NoInfer<Dto>['next'];
    /** Ends the page early, with its `next`, after this time. */
    maxMs?: number;
  },
): Promise<Page<Dto>> {
  const { limit, toDto, cursorOf, maxMs = Infinity } = options;
  const endMs = performance.now() + maxMs;
  const parts: string[] = [];
  let taken = 0;
  let last: Item | undefined;
  let next: Dto['next'] = null;
  for await (const slice of slices) {
    const items = slice.slice(0, limit - taken);
    if (items.length > 0) parts.push(JSON.stringify(items.map(toDto)).slice(1, -1));
    taken += items.length;
    last = items.at(-1) ?? last;
    if (items.length < slice.length || (last !== undefined && performance.now() > endMs)) {
      next = cursorOf(last!);
      break;
    }
  }
  const json = `{"${name}":[${parts.join(',')}],"next":${JSON.stringify(next)}}`;
  return new Page(Buffer.from(json), { type: 'application/json; charset=utf-8' });
}
