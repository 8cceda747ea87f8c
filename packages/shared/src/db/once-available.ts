import { setTimeout as sleep } from 'node:timers/promises';
import { PlainError } from '../logging/index.ts';
import { explainRefusal, isUnavailable, NoPrimaryError, stateOf } from './errors.ts';

const WAIT_FOR_SERVER_MS = 10_000;

/**
 * For a step of a start that can be repeated. It waits a while for a server that is starting, is being promoted or has
 * ended the connection, but not for a wrong password to become right.
 */
export async function onceAvailable<Result>(work: () => Promise<Result>): Promise<Result> {
  const giveUpAt = Date.now() + WAIT_FOR_SERVER_MS;
  const mayPass = (error: unknown): boolean => isUnavailable(error) && !/^(28|08P01)/.test(stateOf(error) ?? '');
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      const causes = error instanceof NoPrimaryError ? error.errors : [error];
      if (causes.some(mayPass) && Date.now() < giveUpAt) await sleep(250);
      else throw unusable(error);
    }
  }
}

export function unusable(error: unknown): PlainError {
  return new PlainError(`The database at DATABASE_URL cannot be used: ${explainRefusal(error)}.`);
}
