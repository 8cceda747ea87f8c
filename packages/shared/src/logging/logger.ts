import { type DestinationStream, destination, type Logger, pino } from 'pino';
import { describeError } from './describe-error.ts';

export type { Logger };

export function createLogger(service: string, level: string): Logger {
  return pino(
    {
      level,
      base: { service, pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      hooks: {
        // Given an error and no message, pino would log the error's own message.
        logMethod(args, method) {
          const [first, message] = args as unknown[];
          if (typeof first !== 'object' || message !== undefined) return method.apply(this, args);
          return method.call(this, first instanceof Error ? { err: first } : first, 'unnamed event');
        },
      },
    },
    gatheringOutput(),
  );
}

/** Standard output, with one write for all lines of a turn of the event loop, after the work that they tell of. */
function gatheringOutput(): DestinationStream {
  const output = destination({ sync: true });
  let gathered = '';
  function flush(): void {
    if (gathered) output.write(gathered);
    gathered = '';
  }
  process.on('exit', flush);
  return {
    write(line) {
      if (!gathered) setImmediate(flush);
      gathered += line;
    },
  };
}
