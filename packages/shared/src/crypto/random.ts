import { randomFillSync } from 'node:crypto';

// Asking OpenSSL costs about the same for 12 bytes as for these.
const stock = Buffer.allocUnsafeSlow(3072);
let used = stock.length;

/** Like `randomBytes`, for the few that every request needs. */
export function freshBytes(count: 12 | 32): Buffer {
  if (used + count > stock.length) {
    randomFillSync(stock);
    used = 0;
  }
  const taken = stock.subarray(used, used + count);
  const bytes = Buffer.from(taken);
  taken.fill(0);
  used += count;
  return bytes;
}
