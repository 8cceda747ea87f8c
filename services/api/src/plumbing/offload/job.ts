/** Below this, a body or document is handled at once and on the event loop. */
export const LARGE_BYTES = 128 * 1024;

/** A synchronous function that can also run on a thread. Its input and output must be plain data. */
export interface Job<Input, Output> {
  moduleUrl: string;
  run(input: Input): Output;
}

/** The module at `moduleUrl` must export the job. The thread finds it there by the name of `run`. */
export function offloadable<Input, Output>(moduleUrl: string, run: (input: Input) => Output): Job<Input, Output> {
  return { moduleUrl, run };
}

/**
 * Frees the memory behind these bytes now, which leaves every view of it empty. Left to V8, dead buffers pile up
 * until they set off a full collection, and that holds up every request.
 */
export function release(bytes: Uint8Array): void {
  (bytes.buffer as ArrayBuffer).transfer(0);
}
