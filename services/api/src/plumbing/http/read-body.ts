import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip, createInflate } from 'node:zlib';
import { ApiError, invalid } from '../api-error.ts';
import { LARGE_BYTES, release } from '../offload/job.ts';

// A body gets a head start, and must then keep up this rate.
const GRACE_MS = 5000;
const MIN_BYTES_PER_MS = 64;
const LINGER_MS = 2000;

function tooLarge(limit: number): ApiError {
  return new ApiError('PAYLOAD_TOO_LARGE', {
    message: `The body may have at most ${limit} bytes, also after inflation.`,
  });
}

/** Reads and inflates a body within a size limit, a minimum rate, and the memory that `reserve` grants. */
export async function readBody(
  request: IncomingMessage,
  limit: number,
  reserve: (bytes: number) => Promise<void>,
): Promise<Buffer<ArrayBuffer>> {
  const declared = Number(request.headers['content-length'] ?? Number.NaN);
  if (declared > limit) throw tooLarge(limit);
  const source = inflated(request);
  const sizeIsKnown = source === request && declared >= 0;
  return collect(request, source, { limit: sizeIsKnown ? declared : limit, sizeIsKnown }, reserve);
}

/** Closing on a client that is still sending resets its connection, and it would never see our reason. */
export function discardBody(request: IncomingMessage): Promise<void> {
  request.on('data', releaseChunk).resume();
  return finished(request, { signal: AbortSignal.timeout(LINGER_MS) }).catch(() => {});
}

/** A chunk from the socket has a buffer of its own, unless it is a view of a larger one. */
function releaseChunk(chunk: Buffer): void {
  if (chunk.length === chunk.buffer.byteLength) release(chunk);
}

function inflated(request: IncomingMessage): Readable {
  const encoding = request.headers['content-encoding']?.trim().toLowerCase() || 'identity';
  if (encoding === 'identity') return request;
  if (encoding === 'gzip' || encoding === 'x-gzip') return request.pipe(createGunzip());
  if (encoding === 'deflate') return request.pipe(createInflate());
  throw invalid({ field: 'Content-Encoding', message: 'must be gzip, deflate or absent' });
}

function collect(
  request: IncomingMessage,
  source: Readable,
  { limit, sizeIsKnown }: { limit: number; sizeIsKnown: boolean },
  reserve: (bytes: number) => Promise<void>,
): Promise<Buffer<ArrayBuffer>> {
  const { promise, resolve, reject } = Promise.withResolvers<Buffer<ArrayBuffer>>();
  // A large body is copied into place as it comes, since joining megabytes at the end would hold up other requests.
  let whole: Buffer<ArrayBuffer> | undefined;
  /** What has come and is not in `whole`: all of a small body, and of a large one what waits for room. */
  const chunks: Buffer[] = [];
  let size = 0;
  let growing: Promise<void> | undefined;
  let isOver = false;
  let startedAt = performance.now();

  const watchdog = setInterval(() => {
    if (growing || performance.now() < startedAt + GRACE_MS + size / MIN_BYTES_PER_MS) return;
    reject(new ApiError('REQUEST_TIMEOUT', { message: 'The body arrived at less than 64 kB per second.' }));
  }, 500);

  function take(chunk: Buffer): void {
    size += chunk.length;
    if (size > limit) {
      reject(tooLarge(limit));
    } else if (whole && size <= whole.length) {
      chunk.copy(whole, size - chunk.length);
      if (source === request) releaseChunk(chunk);
    } else {
      chunks.push(chunk);
      // Not sooner, or bodies that are announced and never sent would keep the others waiting.
      if (size >= LARGE_BYTES) growing ??= grow().catch(reject);
    }
  }

  /** A body of unknown size gets twice what has come, so that it holds little more than it needs. */
  async function grow(): Promise<void> {
    const pausedAt = performance.now();
    const room = sizeIsKnown ? limit : Math.min(2 * size, limit);
    source.pause();
    await reserve(room - (whole?.length ?? 0));
    if (isOver) return;
    const waited = Buffer.concat(chunks.splice(0));
    whole = whole ? Buffer.from(whole.buffer.transfer(room)) : Buffer.allocUnsafeSlow(room);
    waited.copy(whole, size - waited.length);
    startedAt += performance.now() - pausedAt;
    growing = undefined;
    source.resume();
  }

  function finish(): void {
    if (growing) growing.then(() => whole && resolve(whole.subarray(0, size)));
    else resolve(whole?.subarray(0, size) ?? Buffer.concat(chunks, size));
  }

  const cutOff = (): void => reject(invalid({ field: 'body', message: 'was cut off' }));
  if (request.destroyed) cutOff();
  request.once('error', cutOff);
  source.on('error', () => reject(invalid({ field: 'body', message: 'is not valid in its Content-Encoding' })));
  source.on('data', take).once('end', finish);

  promise.catch(() => whole && release(whole));
  return promise.finally(() => {
    isOver = true;
    clearInterval(watchdog);
    source.off('data', take);
    chunks.length = 0;
    whole = undefined;
    if (source === request) return;
    request.unpipe();
    source.destroy();
  });
}
