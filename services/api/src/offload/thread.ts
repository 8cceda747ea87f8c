import { PlainError } from '@casebridge/shared/logging';
import { ApiError } from '../http/api-error.ts';

/** An error loses its class between threads, so ours travel as values. */
export type ThreadAnswer =
  { output: unknown } | { refusal: Pick<ApiError, 'code' | 'fields' | 'headers'> } | { plainError: string };

export default async function runJob(task: { moduleUrl: string; name: string; input: unknown }): Promise<ThreadAnswer> {
  try {
    return { output: (await import(task.moduleUrl))[task.name](task.input) };
  } catch (error) {
    if (error instanceof ApiError)
      return { refusal: { code: error.code, fields: error.fields, headers: error.headers } };
    if (error instanceof PlainError) return { plainError: error.message };
    throw error;
  }
}
