import type { Logger } from '@casebridge/shared/logging';

/** Runs a task again and again with a pause between, whether or not it fails. Returns the way to stop it. */
export function every(pauseMs: number, task: string, log: Logger, run: () => Promise<void>): () => undefined {
  let stopped = false;
  let timer = setTimeout(tick, pauseMs);

  async function tick(): Promise<void> {
    await run().catch((err) => log.warn({ err, task }, 'upkeep failed'));
    if (!stopped) timer = setTimeout(tick, pauseMs);
  }

  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
