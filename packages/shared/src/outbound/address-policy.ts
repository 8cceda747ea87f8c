import ipaddr from 'ipaddr.js';
import { PlainError } from '../logging/index.ts';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Cidr = [Address, number];

const NEVER = new Set(['linkLocal', 'unspecified', 'multicast', 'broadcast', 'teredo']);
// Cloud metadata services that lie outside the link-local ranges.
const METADATA = new Set(['fd00:ec2::254', '100.100.100.200']);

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
  if (address.kind() === 'ipv4') return address;
  const bytes = address.toByteArray();
  const range = address.range();
  if (range === '6to4') return ipaddr.fromByteArray(bytes.slice(2, 6));
  const compatible = range === 'unicast' && bytes.slice(0, 12).every((byte) => byte === 0);
  const embedded = compatible || range === 'ipv4Mapped' || range === 'rfc6052' || range === 'rfc6145';
  return embedded ? ipaddr.fromByteArray(bytes.slice(12)) : address;
}
