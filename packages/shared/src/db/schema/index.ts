// There are no foreign keys: profiles, sessions and deliveries are never deleted, and each row is written
// in one statement with the row that it refers to. A key on profile_id would lock that row on every insert.
export * from './activity.ts';
export * from './audit.ts';
export * from './catalogues.ts';
export * from './connectors.ts';
export * from './deliveries.ts';
export * from './notices.ts';
export * from './profiles.ts';
export * from './sessions.ts';
export * from './sign-ins.ts';
export * from './stays.ts';
