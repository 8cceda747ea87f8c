/** A synchronous function that can also run on a thread. Its input and output must be plain data. */
export interface Job<Input, Output> {
  moduleUrl: string;
  run(input: Input): Output;
}

/** `run` must be exported under its own name by the module at `moduleUrl`, where the thread finds it. */
export function offloadable<Input, Output>(moduleUrl: string, run: (input: Input) => Output): Job<Input, Output> {
  return { moduleUrl, run };
}
