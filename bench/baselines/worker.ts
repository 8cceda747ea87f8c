// The least that could be called a webhook worker: the document is in the job, and there is no database.
import { createHmac } from 'node:crypto';
import { Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { request } from 'undici';

const { REDIS_URL = '', WEBHOOK_URL = '' } = process.env;

const worker = new Worker<{ id: string; data: string }>(
  'bare',
  async ({ data: { id, data } }) => {
    const body = JSON.stringify({ session_id: id, result_data: data });
    const seconds = Math.floor(Date.now() / 1000);
    const signature = createHmac('sha256', 'secret').update(`${seconds}.`).update(body).digest('hex');
    const headers = { 'idempotency-key': id, authorization: `HMAC-SHA256 t=${seconds},v1=${signature}` };
    await (await request(WEBHOOK_URL, { method: 'POST', headers, body })).body.dump();
  },
  { connection: new Redis(REDIS_URL, { maxRetriesPerRequest: null }), concurrency: 50 },
);

await worker.waitUntilReady();
process.once('SIGTERM', () => process.exit());
console.log(JSON.stringify({ msg: 'ready' }));
