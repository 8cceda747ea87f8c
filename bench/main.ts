// npm run bench [-- ROW…] [--rounds=N] [--baseline=COMMIT] [--profile=DIR]. docs/performance.md describes the rows.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { applyAgainstCommit, applyLatency } from './rows/apply-latency.ts';
import { catalogue } from './rows/catalogue.ts';
import { checkCommand } from './rows/check-command.ts';
import { connector } from './rows/connector.ts';
import { cost } from './rows/cost.ts';
import { create } from './rows/create.ts';
import { besideHanging, drain, fairness, workers } from './rows/deliveries.ts';
import { editing } from './rows/editing.ts';
import { history } from './rows/history.ts';
import { idle } from './rows/idle.ts';
import { besideLarge, linear } from './rows/large-documents.ts';
import { memory } from './rows/memory.ts';
import { wholeWay } from './rows/whole-way.ts';
import { type Row, startBench } from './support/bench.ts';
import { LAST_RELEASE } from './support/commit.ts';
import { TABLE_HEAD } from './support/report.ts';

const ROWS: Record<string, Row> = {
  'whole-way': wholeWay,
  'apply-commit': applyAgainstCommit,
  create,
  drain,
  apply: applyLatency,
  'beside-large': besideLarge,
  fairness,
  'beside-hanging': besideHanging,
  connector,
  history,
  workers,
  catalogue,
  editing,
  linear,
  'check-command': checkCommand,
  memory,
  idle,
  cost,
};
const ROW_LIMIT_MS = 20 * 60_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    baseline: { type: 'string', default: LAST_RELEASE },
    profile: { type: 'string' },
  },
});
const rounds = Number(values.rounds);
if (positionals.some((name) => !(name in ROWS)) || !(rounds >= 1)) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(ROWS).join(' | ')}]… [--rounds=N] [--baseline=COMMIT] [--profile=DIR]`,
  );
  process.exit(2);
}

const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${machine}, Node ${process.versions.node}, medians of ${rounds} rounds\n\n${TABLE_HEAD}`);

let stop: (reason: unknown) => void = () => process.exit(1);
for (const event of ['SIGINT', 'SIGTERM', 'uncaughtException']) process.on(event, (reason) => stop(reason));

for (const [name, row] of Object.entries(ROWS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  await using bench = await startBench({ rounds, baseline: values.baseline, profileDir: values.profile });
  // Thrown, so that the row's servers and processes are cleaned up.
  const cutShort = new Promise<never>((_resolve, reject) => {
    stop = reject;
    setTimeout(reject, ROW_LIMIT_MS, new Error(`The row "${name}" ran out of time`)).unref();
  });
  for (const line of await Promise.race([row(bench), cutShort])) console.log(line);
}
