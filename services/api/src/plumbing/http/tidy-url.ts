const OWN_PATH = /^\/(api\/v1|spiges\/(session|assets|sign-in)|docs|console|healthz|readyz)(\/|$)/;
/** A page's relative addresses depend on this slash. */
const PAGE_FOLDER = /^\/(docs|console)\/$/;

/**
 * The address to route by. Slashes that a client doubled or appended mean nothing, and a proxy may strip `prefix`,
 * the path of PUBLIC_URL, or pass it on.
 */
export function tidyUrl(url: string, prefix: string): string {
  if (!url.startsWith('/')) return url;
  const queryAt = url.includes('?') ? url.indexOf('?') : url.length;
  let path = url.slice(0, queryAt).replace(/\/\/+/g, '/');
  if (prefix !== '/' && `${path}/`.startsWith(`${prefix}/`)) {
    const rest = path.slice(prefix.length) || '/';
    // The prefix may itself be one of our names, such as /spiges.
    if (OWN_PATH.test(rest) || !OWN_PATH.test(path)) path = rest;
  }
  if (path !== '/' && path.endsWith('/') && !PAGE_FOLDER.test(path)) path = path.slice(0, -1);
  return path + url.slice(queryAt);
}
