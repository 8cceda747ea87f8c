// The least that could be called an API for this job: no validation, encryption, audit, rate limit or log.
import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { Queue } from 'bullmq';
import { fastify } from 'fastify';
import { Redis } from 'ioredis';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import pg from 'pg';

const { DATABASE_URL, REDIS_URL = '', ISSUER } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 10 });
const queue = new Queue('bare', { connection: new Redis(REDIS_URL) });
const keys = ISSUER ? createRemoteJWKSet(new URL(`${ISSUER}/certs`)) : undefined;
await pool.query('create table bodies (id uuid primary key, body text not null)');

function insert(id: string, body: string): Promise<unknown> {
  return pool.query({ name: 'insert', text: 'insert into bodies values ($1, $2)', values: [id, body] });
}

const app = fastify();
if (keys) {
  app.post<{ Body: { data: string } }>('/create', async (request, reply) => {
    await jwtVerify(request.headers.authorization?.slice('Bearer '.length) ?? '', keys, { issuer: ISSUER });
    const sessionId = randomUUID();
    await insert(sessionId, request.body.data);
    return reply.code(201).send({ sessionId });
  });
}
app.post<{ Body: { data: string }; Params: { id: string } }>('/apply/:id', async ({ params: { id }, body }) => {
  await insert(id, body.data);
  await queue.add('send', { id, data: body.data }, { removeOnComplete: true });
  return {};
});

await app.listen({ host: '127.0.0.1', port: 0 });
process.once('SIGTERM', () => process.exit());
console.log(JSON.stringify({ port: (app.server.address() as AddressInfo).port, msg: 'ready' }));
