import { currentLink } from '../tab.ts';
import type { EndStatus } from './api-error.ts';
import { request } from './request.ts';

export interface Delivery {
  status: 'PENDING' | 'DELIVERED' | 'FAILED';
  attempts: number;
}

export interface SessionStatus {
  status: 'ACTIVE' | EndStatus;
  readOnly: boolean;
  expiresAt: string;
  draftRevision: number;
  delivery: Delivery | null;
}

interface SavedCase {
  index: number;
  xml: string;
  revision: number;
}

export interface SavedDraft {
  revision: number;
  cases: SavedCase[];
}

export interface Workbench {
  instanceId: string;
  readOnly: boolean;
  expiresAt: string;
  launchMode: 'LINK' | 'SINGLE_USE' | 'LOGIN';
  userEmail: string | null;
  mutedRules: (number | string)[];
  original: string;
  draft: SavedDraft;
}

export type Proof = { resultSha256: string } | { data: string; draftRevision: number };

export interface EarlierCase {
  index: number;
  savedAt: string;
  original: string;
  draft: string;
}

/** A document of 5 MB over a slow line. */
const DOCUMENT_TIMEOUT_MS = 120_000;

function sessionPath(rest = ''): string {
  return `/session/${currentLink().sessionId}${rest}`;
}

export function tradeLink(launch: string, code: string | undefined): Promise<{ token: string }> {
  return request('POST', sessionPath('/token'), { body: { launch, code }, anonymous: true });
}

export function fetchStatus(): Promise<SessionStatus> {
  return request('GET', sessionPath());
}

export function fetchWorkbench(): Promise<Workbench> {
  return request('GET', sessionPath('/workbench'), { timeoutMs: DOCUMENT_TIMEOUT_MS });
}

export function fetchDraft(): Promise<SavedDraft> {
  return request('GET', sessionPath('/draft'), { timeoutMs: DOCUMENT_TIMEOUT_MS });
}

export function putCase(
  index: number,
  body: { xml: string; baseRevision: number; late?: boolean },
): Promise<{ revision: number; expiresAt: string }> {
  return request('PUT', sessionPath(`/draft/cases/${index}`), { body, outlivePage: true });
}

export function completeSession(body: Proof): Promise<SessionStatus> {
  return request('POST', sessionPath('/complete'), { body, timeoutMs: DOCUMENT_TIMEOUT_MS });
}

export function cancelSession(): Promise<SessionStatus> {
  return request('POST', sessionPath('/cancel'), { body: {} });
}

export function fetchLeftOver(): Promise<{ cases: number[]; keptUntil: string | null }> {
  return request('GET', sessionPath('/left-over'));
}

export function fetchEarlierDraft(): Promise<{ cases: EarlierCase[] }> {
  return request('GET', sessionPath('/earlier-draft'), { timeoutMs: DOCUMENT_TIMEOUT_MS });
}

export function dismissEarlierDraft(): Promise<object> {
  return request('POST', sessionPath('/earlier-draft/dismiss'), { body: {} });
}

export function startSignIn(body: {
  launch: string;
  display: 'redirect' | 'popup';
  askAgain: boolean;
}): Promise<{ authorizationUrl: string }> {
  return request('POST', sessionPath('/sign-in'), { body, anonymous: true });
}

export function endSignIn(): Promise<{ endSessionUrl: string | null }> {
  return request('POST', sessionPath('/sign-out'), { body: {} });
}
