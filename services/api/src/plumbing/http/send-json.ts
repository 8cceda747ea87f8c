import type { FastifyReply } from 'fastify';
import { LARGE_BYTES, release } from '../offload/job.ts';

/**
 * Answers with JSON that a job has written, and uses those bytes up.
 * Fastify sends bytes as they are, but types an answer by its schema.
 */
export function sendJson(reply: FastifyReply, json: Uint8Array): never {
  // Not on "close": after an abort, a write may still be reading them.
  if (json.length >= LARGE_BYTES) reply.raw.once('finish', () => release(json));
  return reply.type('application/json; charset=utf-8').send(json) as never;
}
