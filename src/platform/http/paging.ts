import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';

const NEXT_EXAMPLES = { integer: 100, string: null };
type Cursor = { integer: number; string: string };

/** The base class of a page's DTO, in the manner of Swagger's PickType: one list, and `next`. */
export function PageType<Name extends string, Item, Next extends keyof Cursor>(
  name: Name,
  item: Type<Item>,
  next: Next,
): Type<Record<Name, Item[]> & { next: Cursor[Next] | null }> {
  class PageBase {}
  ApiProperty({ type: [item] })(PageBase.prototype, name);
  NextField(next)(PageBase.prototype, 'next');
  return PageBase as Type<never>;
}

export function NextField(type: keyof Cursor): PropertyDecorator {
  const description = 'The `after` of the next page.';
  return ApiProperty({ type, nullable: true, description, example: NEXT_EXAMPLES[type] });
}
