export { type Actor, AUDIT_ACTIONS, type AuditAction, type AuditEntry, auditFrom, recordAudit } from './record.ts';
