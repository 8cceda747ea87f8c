import { date, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

/** One row is one whole edition in one language, so a load is all or nothing. */
export const catalogues = pgTable(
  'catalogues',
  {
    kind: text('kind', { enum: ['icd', 'chop'] }).notNull(),
    edition: text('edition').notNull(),
    language: text('language').notNull(),
    validFrom: date('valid_from').notNull(),
    /** Inclusive; null while no end is known. */
    validTo: date('valid_to'),
    /** Changes with the content, and so tells a replica that its copy is old. */
    digest: text('digest').notNull(),
    codeCount: integer('code_count').notNull(),
    content: bytes('content').notNull(),
    /** The alphabetical index, whole: it outlasts a new load of the codes, and is matched with them on opening. */
    indexContent: bytes('index_content'),
    indexDigest: text('index_digest'),
    termCount: integer('term_count').notNull().default(0),
    loadedAt: instant('loaded_at').notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.kind, table.edition, table.language] })],
);
