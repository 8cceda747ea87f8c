/** A case as the server has it. */
interface Version {
  xml: string;
  revision: number;
}

/** One case's text in this tab, and what the tab knows of the server's. */
export interface CaseDraft {
  xml: string;
  saved: Version;
  /** Texts that were sent without an answer coming back. Any of them may be on the server. */
  unanswered: string[];
  /** Someone else saved this over what we started from. */
  conflict?: Version;
  /** Why the server will not take `xml`. */
  refusal?: string;
}

export function untouched(saved: Version): CaseDraft {
  return { xml: saved.xml, saved, unanswered: [] };
}

export function isUnsaved(draft: CaseDraft): boolean {
  return draft.xml !== draft.saved.xml || draft.unanswered.length > 0;
}

export function isReadyToSend(draft: CaseDraft): boolean {
  return isUnsaved(draft) && !draft.conflict && !draft.refusal;
}

export function edited({ refusal: _outdated, ...draft }: CaseDraft, xml: string): CaseDraft {
  return { ...draft, xml };
}

export function sent(draft: CaseDraft): CaseDraft {
  return { ...draft, unanswered: [...new Set([...draft.unanswered, draft.xml])] };
}

export function refused(draft: CaseDraft, xml: string, reason: string): CaseDraft {
  const unanswered = draft.unanswered.filter((text) => text !== xml);
  return { ...draft, unanswered, ...(draft.xml === xml && { refusal: reason }) };
}

/**
 * Takes in a version from the server, be it the answer to our save or another tab's work. No edit is dropped, not even
 * a saved one that the server has lost in a failover: it is then back at one of this tab's `earlier` texts.
 */
export function received(draft: CaseDraft, version: Version, earlier: readonly string[] = []): CaseDraft {
  const known = draft.conflict ?? draft.saved;
  if (version.revision === known.revision && version.xml === known.xml) return draft;
  const wentBack = version.revision <= known.revision;
  if (!wentBack && !isUnsaved(draft)) return untouched(version);
  const ours = [draft.xml, draft.saved.xml, ...draft.unanswered, ...(wentBack ? earlier : [])];
  return ours.includes(version.xml)
    ? { xml: draft.xml, saved: version, unanswered: [] }
    : { ...draft, conflict: version };
}

export function resolved(draft: CaseDraft, keep: 'mine' | 'theirs'): CaseDraft {
  if (!draft.conflict) return draft;
  return { xml: keep === 'mine' ? draft.xml : draft.conflict.xml, saved: draft.conflict, unanswered: [] };
}
