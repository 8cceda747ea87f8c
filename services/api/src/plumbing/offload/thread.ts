import { PlainError } from '@casebridge/shared/logging';
import { collectGarbage } from '@casebridge/shared/memory';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { ApiError } from '../api-error.ts';
import { type Job, LARGE_BYTES, release } from './job.ts';

/** An error loses its class between threads, so ours travel as values. */
export type ThreadAnswer =
  { output: unknown } | { refusal: Pick<ApiError, 'code' | 'fields' | 'headers'> } | { plainError: string };

export interface Task {
  moduleUrl: string;
  name: string;
  input: unknown;
  size: number;
  spent?: Uint8Array;
}

// Left to itself, V8 lets several hundred MB of dead documents pile up. This heap holds little else, so collecting is quick.
const COLLECT_AFTER_BYTES = 16 * 1024 * 1024;
let handledBytes = 0;

export default async function runTask(task: Task): Promise<unknown> {
  const answer = await runJob(task);
  if (task.spent) release(task.spent);
  return move({ [valueSymbol]: answer, [transferableSymbol]: [...new Set(largeBuffersIn(answer))] });
}

/** As deep as a packed text lies in an answer, and no deeper: a body's nesting is up to its sender. */
function largeBuffersIn(value: unknown, levels = 3): ArrayBufferLike[] {
  if (value instanceof Uint8Array) return value.length >= LARGE_BYTES ? [value.buffer] : [];
  if (levels === 0 || !value || typeof value !== 'object' || Array.isArray(value)) return [];
  return Object.values(value).flatMap((part) => largeBuffersIn(part, levels - 1));
}

async function runJob(task: Task): Promise<ThreadAnswer> {
  if (handledBytes > COLLECT_AFTER_BYTES) {
    collectGarbage();
    handledBytes = 0;
  }
  handledBytes += task.size;

  try {
    const exported: Partial<Job<unknown, unknown>>[] = Object.values(await import(task.moduleUrl));
    const job = exported.find(({ run }) => run?.name === task.name) as Job<unknown, unknown>;
    return { output: job.run(task.input) };
  } catch (error) {
    if (error instanceof ApiError)
      return { refusal: { code: error.code, fields: error.fields, headers: error.headers } };
    if (error instanceof PlainError) return { plainError: error.message };
    throw error;
  }
}
