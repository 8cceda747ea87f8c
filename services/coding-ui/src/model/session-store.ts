import { create } from 'zustand';
import { ApiError, type EndStatus, isPassing } from '../base/api/api-error.ts';
import type { Delivery, SessionStatus, Workbench } from '../base/api/session-calls.ts';

type Phase =
  | { name: 'opening' | 'working' | 'badLink' | 'forbidden' | 'broken' }
  | { name: 'signIn'; error?: string | undefined }
  | { name: 'ended'; status: EndStatus };

/** Why the session did not end. */
export type Obstacle = { kind: 'stale' | 'offline' } | { kind: 'refused'; reason: string };

interface Session extends Pick<Workbench, 'instanceId' | 'readOnly' | 'launchMode' | 'userEmail'> {
  phase: Phase;
  mutedRules: (number | string)[];
  expiresAt: number;
  /** The last request for the session got no answer. */
  offline: boolean;
  /** Null when the HIS takes no webhook, undefined while we do not know. */
  delivery: Delivery | null | undefined;
  /** The server went back to before an Apply that it had answered. */
  isApplyLost: boolean;
}

export const useSession = create<Session>(() => ({
  phase: { name: 'opening' },
  instanceId: '',
  readOnly: true,
  launchMode: 'LINK',
  userEmail: '',
  mutedRules: [],
  expiresAt: Infinity,
  offline: false,
  delivery: undefined,
  isApplyLost: false,
}));

export function isInPhase(name: Phase['name']): boolean {
  return useSession.getState().phase.name === name;
}

/** An ended session stays ended, whatever answer arrives late. */
export function enterPhase(phase: Phase): void {
  if (!isInPhase('ended')) useSession.setState({ phase, offline: false });
}

export function takeInStatus({ status, readOnly, expiresAt, delivery }: SessionStatus): void {
  useSession.setState({ readOnly, expiresAt: Date.parse(expiresAt) });
  if (status === 'ACTIVE') return;
  useSession.setState({ delivery });
  enterPhase({ name: 'ended', status });
}

function phaseAfter({ status, body }: ApiError): Phase | undefined {
  if (body.error === 'SIGN_IN_REQUIRED') return { name: 'signIn' };
  if (body.error === 'SESSION_EXPIRED') return { name: 'ended', status: 'EXPIRED' };
  if (body.error === 'SESSION_CLOSED' && body.status) return { name: 'ended', status: body.status };
  if (status === 401 || status === 404) return { name: 'badLink' };
  return status === 403 ? { name: 'forbidden' } : undefined;
}

/** Moves the page to what a failed call says about the session. Every phase but `working` stops background requests. */
export function takeInFailure(error: unknown): void {
  if (!(error instanceof ApiError)) {
    reportError(error);
    enterPhase({ name: 'broken' });
  } else if (isPassing(error)) {
    useSession.setState({ offline: true });
  } else {
    const phase = phaseAfter(error);
    if (phase) enterPhase(phase);
  }
}
