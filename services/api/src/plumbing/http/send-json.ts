import type { FastifyReply } from 'fastify';

/** Answers with JSON that a job has written. Fastify sends bytes as they are, but types an answer by its schema. */
export function sendJson(reply: FastifyReply, json: Uint8Array): never {
  return reply.type('application/json; charset=utf-8').send(json) as never;
}
