import ipaddr from 'ipaddr.js';
import { PlainError } from '../logging/index.ts';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Cidr = [Address, number];

const NEVER = new Set(['linkLocal', 'unspecified', 'multicast', 'broadcast', 'teredo']);
// Cloud metadata services that lie outside the link-local ranges.
const METADATA = new Set(['fd00:ec2::254', '100.100.100.200']);
// Mapped, compatible, translated, NAT64 and 6to4: the IPv4 address follows the prefix.
const IPV4_CARRIERS = parseCidrs('::ffff:0:0/96, ::/96, ::ffff:0:0:0/96, 64:ff9b::/96, 2002::/16');

export function parseCidrs(text: string): Cidr[] {
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((entry) => {
      if (!ipaddr.isValidCIDR(entry))
        throw new PlainError('each entry must be an address, a slash and a prefix length');
      return ipaddr.parseCIDR(entry);
    });
}

export function classifyAddress(text: string): 'public' | 'private' | 'forbidden' {
  const address = effectiveAddress(text);
  if (NEVER.has(address.range()) || METADATA.has(address.toString())) return 'forbidden';
  return address.range() === 'unicast' ? 'public' : 'private';
}

export function isWithin(text: string, cidrs: readonly Cidr[]): boolean {
  const address = effectiveAddress(text);
  return cidrs.some((cidr) => cidr[0].kind() === address.kind() && address.match(cidr));
}

/** Public addresses over https; private ones, and plain http, only inside the allowed ranges. */
export function mayReach(address: string, protocol: string, allowed: readonly Cidr[]): boolean {
  const kind = classifyAddress(address);
  if (kind === 'forbidden') return false;
  return isWithin(address, allowed) || (kind === 'public' && protocol === 'https:');
}

/** Several IPv6 forms carry an IPv4 address, and that is where the packets end up. */
function effectiveAddress(text: string): Address {
  const address = ipaddr.parse(text);
  if (address.kind() === 'ipv4' || address.range() === 'loopback') return address;
  const prefixBits = IPV4_CARRIERS.find((carrier) => address.match(carrier))?.[1];
  return prefixBits ? ipaddr.fromByteArray(address.toByteArray().slice(prefixBits / 8, prefixBits / 8 + 4)) : address;
}
