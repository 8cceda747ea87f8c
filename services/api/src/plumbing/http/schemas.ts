import { z } from 'zod';

export const ADMIN = '/api/v1/admin';

export const uuid = z.guid('must be a UUID').toLowerCase();

export const idParams = z.object({ id: uuid });

export const timestamp = z.iso.datetime();

/** A time given by the caller, in the years that PostgreSQL takes. */
export const givenTime = z.iso
  .datetime({ offset: true })
  .refine((text) => /^(19|2\d)/.test(text), 'must be between the years 1900 and 2999')
  .transform((text) => new Date(text));

export const limit = z.coerce.number().int().min(1).max(500).default(50).describe('Items per page.');

/** For lists that run from the newest to the oldest along a counter. */
export const counterPaging = {
  limit,
  cursor: z
    .string()
    .regex(/^\d{1,15}$/, 'must be the nextCursor of the page before')
    .transform(Number)
    .optional()
    .describe('The `nextCursor` of the page before.'),
};

export interface ListPage<Item> {
  items: Item[];
  nextCursor: string | null;
}

const paging = {
  nextCursor: z.string().nullable(),
  ignoredFilters: z.array(z.string()).optional().describe('Parameters that this list does not know and did not apply.'),
};

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item> } & typeof paging> {
  return z.object({ items: z.array(item), ...paging }).describe('One page.');
}

/** Makes a page from up to `size + 1` rows; the extra row only shows that there is more. */
export function pageOf<Row, Item>(
  rows: Row[],
  size: number,
  cursorOf: (row: Row) => string | number,
  present: (row: Row) => Item,
): ListPage<Item> {
  const last = rows.length > size ? rows[size - 1] : undefined;
  return { items: rows.slice(0, size).map(present), nextCursor: last ? String(cursorOf(last)) : null };
}
