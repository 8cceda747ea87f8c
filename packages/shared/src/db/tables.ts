import { is } from 'drizzle-orm';
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core';
import * as schema from './schema/index.ts';

/** Every table of ours, for what must cover them all. */
export const TABLES: { name: string; columns: { name: string }[] }[] = Object.values(schema)
  .filter((value) => is(value, PgTable))
  .map(getTableConfig);
