/** SpiGes XML: text, or a file's bytes in UTF-8, UTF-16 or the encoding that it declares. */
export type SpigesDocument = string | Uint8Array;

export interface SessionRequest {
  data: SpigesDocument;
  /** Your own reference, echoed in the webhook. Unique among your active sessions. */
  instanceId: string;
  readOnly?: boolean;
  /** `API` unless given. A user has one active `DLL` session at a time. */
  source?: 'API' | 'DLL' | 'BROWSER';
  /** With `DLL`: cancel the user's earlier session instead of answering with a conflict. */
  forceClose?: boolean;
}

export interface SessionLink {
  sessionId: string;
  /** Holds the secret that opens the session. Keep it out of logs. */
  redirectUrl: string;
  expiresAt: string;
}

export interface Session {
  sessionId: string;
  instanceId: string;
  status: 'ACTIVE' | 'COMPLETED' | 'CANCELLED' | 'EXPIRED';
  readOnly: boolean;
  expiresAt: string;
  delivery: { status: 'PENDING' | 'DELIVERED' | 'FAILED'; attempts: number } | null;
}

export interface CheckedCase {
  fallId: string;
  burnr: string;
  /** `rule` is the federal rule's number, or the name of a check of Casebridge's own. */
  findings: { rule: number | string; severity: 'error' | 'warning'; message: string }[];
  /** What an empty list of findings does not vouch for, such as codes without a catalogue. */
  notChecked: { reason: string; message: string }[];
}
