import type { Answer, Body } from '@casebridge/api-types';
import { currentLink } from '../tab.ts';
import { request } from './request.ts';

export type SessionStatus = Answer<'getSession'>;
export type Delivery = NonNullable<SessionStatus['delivery']>;
export type Workbench = Answer<'getWorkbench'>;
export type SavedDraft = Answer<'getDraft'>;
export type EarlierCase = Answer<'getEarlierDraft'>['cases'][number];

type Completion = Required<NonNullable<Body<'completeSession'>>>;
export type Proof = Pick<Completion, 'resultSha256'> | Pick<Completion, 'data' | 'draftRevision'>;

/** A document of 5 MB over a slow line. */
const DOCUMENT_TIMEOUT_MS = 120_000;

function sessionPath(rest = ''): string {
  return `/session/${currentLink().sessionId}${rest}`;
}

export function tradeLink(launch: string, code: string | undefined): Promise<Answer<'openLink'>> {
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

export function putCase(index: number, body: Body<'saveDraftCase'>): Promise<Answer<'saveDraftCase'>> {
  return request('PUT', sessionPath(`/draft/cases/${index}`), { body, outlivePage: true });
}

export function completeSession(body: Proof): Promise<Answer<'completeSession'>> {
  return request('POST', sessionPath('/complete'), { body, timeoutMs: DOCUMENT_TIMEOUT_MS });
}

export function cancelSession(): Promise<Answer<'cancelSession'>> {
  return request('POST', sessionPath('/cancel'), { body: {} });
}

export function fetchLeftOver(): Promise<Answer<'getLeftOver'>> {
  return request('GET', sessionPath('/left-over'));
}

export function fetchEarlierDraft(): Promise<Answer<'getEarlierDraft'>> {
  return request('GET', sessionPath('/earlier-draft'), { timeoutMs: DOCUMENT_TIMEOUT_MS });
}

export function dismissEarlierDraft(): Promise<Answer<'dismissEarlierDraft'>> {
  return request('POST', sessionPath('/earlier-draft/dismiss'), { body: {} });
}

export function startSignIn(body: Body<'beginSignIn'>): Promise<Answer<'beginSignIn'>> {
  return request('POST', sessionPath('/sign-in'), { body, anonymous: true });
}

export function endSignIn(): Promise<Answer<'signOut'>> {
  return request('POST', sessionPath('/sign-out'), { body: {} });
}
