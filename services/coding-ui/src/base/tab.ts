// The browser's tab: its address, the window that hosts it, and whether anyone is looking.
import { createScheduler } from '@casebridge/ui/scheduler';

interface Link {
  /** Where the coding routes are, under whatever path the API is served. */
  apiBase: string;
  sessionId: string;
  launch: string;
  /** What a sign-in by redirect brought back. */
  code: string | undefined;
  signInError: string | undefined;
}

const PAGE_PATH = /^(.*)\/spiges\/session\/([^/]+)\/cases\/?$/;

/** Parts that are missing come back empty; the page then says that the link does not work. */
function parseLink({ origin, pathname, hash }: Location): Link {
  const [, prefix = '', sessionId = ''] = PAGE_PATH.exec(pathname) ?? [];
  const fragment = new URLSearchParams(hash.slice(1));
  return {
    apiBase: `${origin}${prefix}/api/v1/coding`,
    sessionId,
    // A link in a sentence often takes the bracket or full stop after it along.
    launch: fragment.get('launch')?.replace(/[^\w-].*/, '') ?? '',
    code: fragment.get('code') ?? undefined,
    signInError: fragment.get('signInError') ?? undefined,
  };
}

export function currentLink(): Link {
  return parseLink(location);
}

/** A sign-in's code works once, so a reload must not offer it again. */
export function dropSignInResult({ launch, code, signInError }: Link): void {
  if (code || signInError) history.replaceState(history.state, '', `#${new URLSearchParams({ launch })}`);
}

export type HostMessage = 'ready' | 'applied' | 'discarded' | 'expired';

function profileOrigins(): string[] {
  const listed = document.querySelector<HTMLMetaElement>('meta[name="casebridge-origins"]')?.content ?? '';
  return listed.split(' ').filter((origin) => origin.includes('://'));
}

/** What WebView2 gives a page, to reach the desktop program that shows it. */
type InWebView = { chrome?: { webview?: { postMessage(message: object): void } } };

/** The browser hands a message over only if the window's origin is the one named, so no other site hears it. */
export function tellHost(type: HostMessage, leftOver = false): void {
  const host: Window | null = window.parent === window ? window.opener : window.parent;
  const message = { source: 'casebridge', type, sessionId: currentLink().sessionId, ...(leftOver && { leftOver }) };
  (window as InWebView).chrome?.webview?.postMessage(message);
  for (const origin of profileOrigins()) {
    try {
      host?.postMessage(message, origin);
    } catch {
      // A browser may refuse a scheme that only a desktop program's own knows. The other origins must still hear.
    }
  }
}

export function isHidden(): boolean {
  return document.hidden;
}

/** Every request that the coder did not ask for goes through here, and Apply takes its turn among them. */
export const scheduler = createScheduler(isHidden);
