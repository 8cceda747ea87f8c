import { type Database, findDatabaseFault } from '../db/index.ts';
import type { Logger } from '../logging/index.ts';

/** Asks the database whether it can serve. Callers share one question, and each change is logged once. */
export function watchDatabase(db: Database, log: Logger): () => Promise<string | undefined> {
  let last: string | undefined;
  let asking: Promise<string | undefined> | undefined;
  return () => {
    asking ??= findDatabaseFault(db).then((reason) => {
      if (reason !== last) log[reason ? 'warn' : 'info']({ reason }, reason ? 'not ready' : 'the database is back');
      asking = undefined;
      last = reason;
      return reason;
    });
    return asking;
  };
}
