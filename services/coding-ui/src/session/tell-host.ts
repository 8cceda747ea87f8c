import { currentLink } from './link.ts';

export type HostMessage = 'ready' | 'applied' | 'discarded' | 'expired';

function profileOrigins(): string[] {
  const listed = document.querySelector<HTMLMetaElement>('meta[name="casebridge-origins"]')?.content ?? '';
  return listed.split(' ').filter((origin) => origin.includes('://'));
}

/** The browser hands a message over only if the window's origin is the one named, so no other site hears it. */
export function tellHost(type: HostMessage): void {
  const host: Window | null = window.parent === window ? window.opener : window.parent;
  const message = { source: 'casebridge', type, sessionId: currentLink().sessionId };
  for (const origin of profileOrigins()) host?.postMessage(message, origin);
}
