// What the operator is looking for. It may be a case id, so it stays out of the address bar and the browser's history.
import { create } from 'zustand';
import type { AuditFilter, Session } from '../base/api.ts';

export const useSearch = create<{ term: string; audit: AuditFilter }>(() => ({ term: '', audit: {} }));

/** The audit trail's filter for the stay that a search found, by whichever of its ids was typed. */
export function auditFilterFor(term: string, sessions: Session[], foundByRequest: boolean): AuditFilter {
  const [first] = sessions;
  if (sessions.some(({ instanceId }) => instanceId === term)) return { instanceId: term };
  return first && (foundByRequest || first.id === term.toLowerCase()) ? { sessionId: first.id } : { fallId: term };
}
