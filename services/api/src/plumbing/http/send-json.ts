import type { FastifyReply } from 'fastify';
import { LARGE_BYTES } from '../offload/job.ts';

// Node looks this often whether more has been taken, so a stall is ended after one to two such spans.
const STALLED_MS = 12_000;

/** Answers with JSON that a job has written. Fastify sends bytes as they are, but types an answer by its schema. */
export function sendJson(reply: FastifyReply, json: Uint8Array): never {
  // A client that has stopped reading would hold its part of the budget of bytes for ever.
  if (json.length >= LARGE_BYTES) reply.raw.setTimeout(STALLED_MS, () => reply.raw.destroy());
  return reply.type('application/json; charset=utf-8').send(json) as never;
}
