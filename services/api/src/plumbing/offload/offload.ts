import { extname } from 'node:path';
import { PlainError } from '@casebridge/shared/logging';
import { collectGarbage } from '@casebridge/shared/memory';
import type { FastifyInstance } from 'fastify';
import { Piscina } from 'piscina';
import { ApiError } from '../api-error.ts';
import { type Job, LARGE_BYTES } from './job.ts';
import type { Task, ThreadAnswer } from './thread.ts';

/**
 * Runs a job at once if `size` (bytes or characters) is small, else on a thread, so that it holds up no other request.
 * `spent` is a part of the input that the caller is done with: it moves to the thread rather than being copied.
 */
export type Offload = <Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  size: number,
  spent?: Uint8Array<ArrayBuffer>,
) => Promise<Output>;

export function createOffload(app: FastifyInstance): Offload {
  const pool = new Piscina({
    // This file is .ts in a checkout and .js in the installed package.
    filename: new URL(`./thread${extname(import.meta.url)}`, import.meta.url).href,
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: 300_000,
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
    // On a busy machine, small requests come first.
    niceIncrement: 10,
  });
  app.addHook('onClose', () => pool.destroy());

  return async <Input, Output>(
    job: Job<Input, Output>,
    input: Input,
    size: number,
    spent?: Uint8Array<ArrayBuffer>,
  ) => {
    if (size < LARGE_BYTES) return job.run(input);
    const task: Task = { moduleUrl: job.moduleUrl, name: job.run.name, input, size, spent };
    const answer: ThreadAnswer = await pool.run(task, { transferList: spent && [spent.buffer] });
    // A large job leaves megabytes of dead buffers here. Left alone, they set off a full collection every few documents.
    collectGarbage({ type: 'minor' });
    if ('refusal' in answer) throw new ApiError(answer.refusal.code, answer.refusal.fields, answer.refusal.headers);
    if ('plainError' in answer) throw new PlainError(answer.plainError);
    return answer.output as Output;
  };
}
