import { PlainError } from '../logging/index.ts';

/** One of the hosts that a connection URL names. */
export interface Server {
  name: string;
  /** URLs for pg, which takes one host. There are two where TLS is optional: the second is for a refusal of the first. */
  urls: string[];
}

const PARTS = /^postgres(?:ql)?:\/\/([^/?#]*@)?([^/?#]*)([^?#]*)(?:\?([^#]*))?/;
const HOST = /^(\[[^\]]+\]|[^:]*)(?::(\d{0,5}))?$/;

/** What each of libpq's modes tries, in order. pg itself would verify the certificate in all of them. */
const TLS_MODES: Record<string, string[]> = {
  disable: ['disable'],
  allow: ['disable', 'require'],
  prefer: ['require', 'disable'],
  require: ['require'],
  'no-verify': ['prefer'],
  'verify-ca': ['verify-ca'],
  'verify-full': ['verify-full'],
};

/** Reads a URL as psql does: `postgres://user:password@one:5432,two:5432/database?sslmode=require`. */
export function serversOf(url: string): Server[] {
  const [, credentials = '', authority, path = '', search] = PARTS.exec(url) ?? [];
  if (authority === undefined) throw new PlainError('expected postgres://user:password@host:port/database');
  const query = new URLSearchParams(search);
  const hosts = hostsOf(authority, query);
  const modes = tlsModesOf(query);
  query.set('uselibpqcompat', 'true');

  return hosts.map(({ host, port }) => ({
    name: port ? `${host}:${port}` : host,
    urls: modes.map((sslmode) => {
      const parameters = new URLSearchParams({ ...Object.fromEntries(query), host, port, sslmode });
      return `postgres://${credentials}${path || '/'}?${parameters}`;
    }),
  }));
}

function hostsOf(authority: string, query: URLSearchParams): { host: string; port: string }[] {
  const listed = authority.split(',').map((entry) => {
    const [, host, port = ''] = HOST.exec(entry) ?? [];
    if (host === undefined) throw new PlainError('a port is not a number, or the password needs percent-encoding');
    return { host: decodeURIComponent(host.replace(/^\[|\]$/g, '')), port };
  });
  const hosts = query.get('host')?.split(',') ?? listed.map(({ host }) => host);
  const ports = query.get('port')?.split(',') ?? listed.map(({ port }) => port);
  return hosts.map((host, index) => ({ host, port: ports[ports.length === 1 ? 0 : index] ?? '' }));
}

/** Also takes out of `query` what pg would misread. */
function tlsModesOf(query: URLSearchParams): string[] {
  const bySslFlag = { true: 'verify-full', 1: 'verify-full', 0: 'disable', 'no-verify': 'no-verify' }[
    query.get('ssl') ?? ''
  ];
  const hasFiles = ['sslrootcert', 'sslcert', 'sslnegotiation'].some((name) => query.has(name));
  const mode = query.get('sslmode') || bySslFlag || (hasFiles ? 'verify-full' : process.env.PGSSLMODE || 'allow');
  query.delete('ssl');
  if (!Object.hasOwn(TLS_MODES, mode)) {
    throw new PlainError('sslmode must be disable, allow, prefer, require, verify-ca or verify-full');
  }
  // Anyone can get a certificate from a public CA, so against those only the name proves anything.
  const trustsPublicCas = query.get('sslrootcert') === 'system' || (mode === 'verify-ca' && !query.has('sslrootcert'));
  if (!trustsPublicCas) return TLS_MODES[mode] ?? [];
  query.delete('sslrootcert');
  return ['verify-full'];
}
