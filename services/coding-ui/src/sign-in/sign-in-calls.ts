import { request } from '../api/request.ts';
import { sessionPath } from '../api/session-calls.ts';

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
