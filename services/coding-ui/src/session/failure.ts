import { ApiError, isPassing } from '../api/api-error.ts';
import { enterPhase, type Phase, useSession } from './session-store.ts';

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
