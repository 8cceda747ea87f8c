export interface Link {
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
function parseLink({ pathname, hash }: { pathname: string; hash: string }): Link {
  const [, prefix = '', sessionId = ''] = PAGE_PATH.exec(pathname) ?? [];
  const fragment = new URLSearchParams(hash.slice(1));
  return {
    apiBase: `${prefix}/api/v1/coding`,
    sessionId,
    launch: fragment.get('launch') ?? '',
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
