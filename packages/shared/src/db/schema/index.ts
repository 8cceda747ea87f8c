// There are no foreign keys: a session is deleted only with all its rows, a profile never, and each row is written
// in one statement with the row that it refers to. A key on profile_id would lock that row on every insert.
export * from './activity.ts';
export * from './audit.ts';
export * from './catalogues.ts';
export * from './connectors.ts';
export * from './deliveries.ts';
export * from './installation.ts';
export * from './notices.ts';
export * from './profiles.ts';
export * from './sessions.ts';
export * from './sign-ins.ts';
export * from './stays.ts';
export * from './traces.ts';
