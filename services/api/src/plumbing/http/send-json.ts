import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { FastifyReply } from 'fastify';
import { LARGE_BYTES, release } from '../offload/job.ts';

/**
 * Answers with JSON that a job has written, and uses those bytes up.
 * Fastify sends bytes as they are, but types an answer by its schema.
 */
export function sendJson(reply: FastifyReply, json: Uint8Array): never {
  reply.type('application/json; charset=utf-8');
  if (json.length < LARGE_BYTES) return reply.send(json) as never;
  // Not on "close": after an abort, a write may still be reading them.
  reply.raw.once('finish', () => release(json));
  return reply.header('content-length', json.length).send(Readable.from(inPieces(json))) as never;
}

/** One write of megabytes would hold up every other request while the kernel copies it. */
async function* inPieces(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += LARGE_BYTES) {
    yield bytes.subarray(start, start + LARGE_BYTES);
    await setImmediate();
  }
}
