import type { LookupAddress } from 'node:dns';
import { lookup, Resolver } from 'node:dns/promises';
import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { OutboundFailure } from './failure.ts';

export type ResolveHost = (hostname: string) => Promise<LookupAddress[]>;

/** Where names are looked up. The defaults are the machine's own. */
interface NameSources {
  hostsFile?: string;
  resolvConf?: string;
  servers?: string[];
  systemLookup?: ResolveHost;
}

const QUERY = { timeout: 3000, tries: 2 };
// Some firewalls drop queries for IPv6 addresses.
const IPV6_GRACE_MS = 50;

/**
 * The system's resolver runs on two threads that the whole process shares, the database's driver included, and two
 * names that hang take both. So we read the hosts file and ask DNS ourselves, which takes no thread.
 */
export function createResolver(sources: NameSources = {}): ResolveHost {
  const { hostsFile = '/etc/hosts', resolvConf = '/etc/resolv.conf', servers } = sources;
  const { systemLookup = (hostname) => lookup(hostname, { all: true }) } = sources;
  const inProgress = new Map<string, Promise<LookupAddress[]>>();
  let systemIsFree: Promise<unknown> = Promise.resolve();

  async function find(hostname: string): Promise<LookupAddress[]> {
    const listed = addressesIn(await linesOf(hostsFile), hostname);
    if (listed.length > 0) return listed;
    for (const name of namesToTry(await linesOf(resolvConf), hostname)) {
      const found = await askDns(name, servers);
      if (found.length > 0) return found;
    }
    // The system may know other sources, such as mDNS or a VPN. One name at a time leaves the other thread free.
    const found = systemIsFree.then(() => systemLookup(hostname));
    systemIsFree = found.catch(() => {});
    return found.catch(() => Promise.reject(new OutboundFailure('DNS')));
  }

  return async (hostname) => {
    if (isIP(hostname)) return [{ address: hostname, family: isIP(hostname) }];
    const answer = inProgress.get(hostname) ?? find(hostname).finally(() => inProgress.delete(hostname));
    inProgress.set(hostname, answer);
    return answer;
  };
}

/** The words of each line, without comments. */
async function linesOf(file: string): Promise<string[][]> {
  const text = await readFile(file, 'latin1').catch(() => '');
  return text.split('\n').map((line) =>
    line
      .replace(/[#;].*/, '')
      .trim()
      .toLowerCase()
      .split(/\s+/),
  );
}

function addressesIn(hosts: string[][], hostname: string): LookupAddress[] {
  return hosts
    .filter(([address = '', ...names]) => names.includes(hostname) && isIP(address))
    .map(([address = '']) => ({ address, family: isIP(address) }));
}

/** The name and its forms below the search domains, in the order that resolv.conf(5) gives. */
function namesToTry(resolvConf: string[][], hostname: string): string[] {
  if (hostname.endsWith('.')) return [hostname];
  const [, ...domains] = resolvConf.findLast(([key]) => key === 'search' || key === 'domain') ?? [];
  const ndots = resolvConf.flat().findLast((word) => word.startsWith('ndots:'));
  const searched = domains.map((domain) => `${hostname}.${domain}`);
  const isQualified = hostname.split('.').length > Number(ndots?.split(':')[1] ?? 1);
  return isQualified ? [hostname, ...searched] : [...searched, hostname];
}

async function askDns(name: string, servers: string[] | undefined): Promise<LookupAddress[]> {
  // One for each name, since a resolver shortens its patience with a server that has been quick for other names.
  const resolver = new Resolver(QUERY);
  if (servers) resolver.setServers(servers);
  let timedOut = false;
  const ask = (query: Promise<string[]>): Promise<string[]> =>
    query.catch(({ code }: NodeJS.ErrnoException) => {
      timedOut ||= code === 'ETIMEOUT';
      return [];
    });

  const askingV6 = ask(resolver.resolve6(name));
  const v4 = await ask(resolver.resolve4(name));
  const v6 = await (v4.length > 0 ? Promise.race([askingV6, sleep(IPV6_GRACE_MS, [])]) : askingV6);
  resolver.cancel();
  if (timedOut && v4.length + v6.length === 0) throw new OutboundFailure('DNS', 'The name server did not answer');
  return [...v4, ...v6].map((address) => ({ address, family: isIP(address) }));
}
