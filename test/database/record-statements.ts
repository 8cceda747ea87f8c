// Stands in for db/statement.ts, and notes each statement with the place that declares it.
import { fileURLToPath } from 'node:url';
import { getCallSites } from 'node:util';
import * as real from '../../packages/shared/src/db/statement.ts';

export * from '../../packages/shared/src/db/statement.ts';

export const recorded = [];

export function statement(name, source) {
  const { scriptName, lineNumber } = getCallSites(2)[1];
  const run = real.statement(name, source);
  recorded.push({ name, run, place: `${fileURLToPath(scriptName)}:${lineNumber}` });
  return run;
}
