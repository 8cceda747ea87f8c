import { boolean, date, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

/** One row is one whole edition in one language, so a load is all or nothing. */
export const catalogues = pgTable(
  'catalogues',
  {
    kind: text('kind', { enum: ['icd', 'chop'] }).notNull(),
    edition: text('edition').notNull(),
    language: text('language').notNull(),
    validFrom: date('valid_from').notNull(),
    validTo: date('valid_to').notNull(),
    sample: boolean('sample').notNull().default(false),
    codeCount: integer('code_count').notNull(),
    content: bytes('content').notNull(),
    loadedAt: instant('loaded_at').notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.kind, table.edition, table.language] })],
);
