export { type Database, openDatabase, type Queryable, transaction } from './database.ts';
export { isUnavailable } from './errors.ts';
export { awaitSchema, migrate } from './migrate.ts';
export * from './schema/index.ts';
export { identityOf, SEALED_COLUMNS, type SealedColumn } from './sealed-columns.ts';
export { statement } from './statement.ts';
