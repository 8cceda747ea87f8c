export { type Actor, AUDIT_ACTIONS, type AuditAction, auditFrom, recordAudit } from './record.ts';
