export { ACTOR_COLUMNS, type Actor, AUDIT_ACTIONS, type AuditAction, auditFrom, recordAudit } from './record.ts';
