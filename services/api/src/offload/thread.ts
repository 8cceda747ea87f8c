import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { PlainError } from '@casebridge/shared/logging';
import { ApiError } from '../http/api-error.ts';

/** An error loses its class between threads, so ours travel as values. */
export type ThreadAnswer =
  { output: unknown } | { refusal: Pick<ApiError, 'code' | 'fields' | 'headers'> } | { plainError: string };

export interface Task {
  moduleUrl: string;
  name: string;
  input: unknown;
  size: number;
}

// Left to itself, V8 lets several hundred MB of dead documents pile up. This heap holds little else, so collecting is quick.
const COLLECT_AFTER_BYTES = 16 * 1024 * 1024;
setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');
let handledBytes = 0;

export default async function runJob(task: Task): Promise<ThreadAnswer> {
  if (handledBytes > COLLECT_AFTER_BYTES) {
    collectGarbage();
    handledBytes = 0;
  }
  handledBytes += task.size;

  try {
    return { output: (await import(task.moduleUrl))[task.name](task.input) };
  } catch (error) {
    if (error instanceof ApiError)
      return { refusal: { code: error.code, fields: error.fields, headers: error.headers } };
    if (error instanceof PlainError) return { plainError: error.message };
    throw error;
  }
}
