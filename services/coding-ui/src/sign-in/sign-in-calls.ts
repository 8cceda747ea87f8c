import { request } from '../api/request.ts';
import { sessionPath } from '../api/session-calls.ts';

export function startSignIn(launch: string, display: 'redirect' | 'popup'): Promise<{ authorizationUrl: string }> {
  return request('POST', sessionPath('/sign-in'), { body: { launch, display }, anonymous: true });
}

export function endSignIn(): Promise<{ endSessionUrl: string | null }> {
  return request('POST', sessionPath('/sign-out'), { body: {} });
}
