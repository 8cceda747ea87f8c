import { create } from 'zustand';
import type { EndStatus } from '../api/api-error.ts';
import type { Delivery, SessionStatus, Workbench } from '../api/session-calls.ts';
import { remember } from './tab-memory.ts';
import { type HostMessage, tellHost } from './tell-host.ts';

export type Phase =
  | { name: 'opening' | 'working' | 'badLink' | 'forbidden' | 'broken' }
  | { name: 'signIn'; error?: string | undefined }
  | { name: 'ended'; status: EndStatus };

export interface Session extends Pick<Workbench, 'instanceId' | 'readOnly' | 'launchMode' | 'userEmail'> {
  phase: Phase;
  expiresAt: number;
  /** The last request for the session got no answer. */
  offline: boolean;
  /** Null when the HIS takes no webhook, undefined while we do not know. */
  delivery: Delivery | null | undefined;
}

export const useSession = create<Session>(() => ({
  phase: { name: 'opening' },
  instanceId: '',
  readOnly: true,
  launchMode: 'LINK',
  userEmail: null,
  expiresAt: Infinity,
  offline: false,
  delivery: undefined,
}));

const HOST_MESSAGES: Record<EndStatus, HostMessage> = {
  COMPLETED: 'applied',
  CANCELLED: 'discarded',
  EXPIRED: 'expired',
};

export function isInPhase(name: Phase['name']): boolean {
  return useSession.getState().phase.name === name;
}

/** An ended session stays ended, whatever answer arrives late. */
export function enterPhase(phase: Phase): void {
  if (isInPhase('ended')) return;
  useSession.setState({ phase, offline: false });
  if (phase.name !== 'ended') return;
  remember({ unsaved: undefined });
  tellHost(HOST_MESSAGES[phase.status]);
}

export function takeInStatus({ status, readOnly, expiresAt, delivery }: SessionStatus): void {
  useSession.setState({ readOnly, expiresAt: Date.parse(expiresAt) });
  if (status === 'ACTIVE') return;
  useSession.setState({ delivery });
  enterPhase({ name: 'ended', status });
}
