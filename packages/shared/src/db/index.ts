export { type Database, openDatabase, type Queryable, transaction } from './database.ts';
export { isUnavailable, whyUnavailable } from './errors.ts';
export { awaitSchema, migrate, type OwnerChoices } from './migrate.ts';
export { Pool } from './pool.ts';
export { findDatabaseFault } from './readiness.ts';
export * from './schema/index.ts';
export { identityOf, SEALED_COLUMNS, type SealedColumn } from './sealed-columns.ts';
export { statement } from './statement.ts';
export { TABLES } from './tables.ts';
