import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../support/until.ts';

export const WEBHOOK_TIMEOUT_MS = 2000;
// The timeout, the lease's margin of six seconds, and time for a sweep.
const PAST_THE_LEASE_MS = WEBHOOK_TIMEOUT_MS + 6000 + 2000;

/** The faults, in lanes that run side by side. A process that we kill is replaced, as an orchestrator would. */
export function faultLanes(stack, random, killed) {
  async function killOne(services, start) {
    const index = Math.floor(random() * services.length);
    killed.add(services[index]);
    await services[index].stop('SIGKILL');
    services[index] = await start();
  }

  async function freeze(victim, milliseconds) {
    victim.signal('SIGSTOP');
    await sleep(milliseconds);
    victim.signal('SIGCONT');
  }

  async function endConnectionsInMidTransaction() {
    const terminate = `select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'casebridge' and xact_start is not null`;
    for (let round = 0; round < 10; round++)
      await until('a transaction is open', async () => (await stack.sql(terminate)).length);
  }

  async function crashPostgres() {
    const pidFile = await readFile(join(stack.database.dataDir, 'cluster', 'postmaster.pid'), 'utf8');
    // An immediate shutdown: no checkpoint, so the restart goes through crash recovery.
    process.kill(Number.parseInt(pidFile, 10), 'SIGQUIT');
    await sleep(1000);
    await stack.database.halt();
    await stack.database.resume();
  }

  return [
    {
      'kill a worker': () => killOne(stack.workers, stack.startWorker),
      'kill an API': () => killOne(stack.apis, stack.startApi),
      'freeze a worker past its lease': () => freeze(random.pick(stack.workers), PAST_THE_LEASE_MS),
    },
    {
      'kill a connector': () => killOne(stack.connectors, stack.startConnector),
      'freeze a connector past its time': () => freeze(random.pick(stack.connectors), PAST_THE_LEASE_MS),
    },
    {
      'stop Redis': () =>
        stack.redis
          .halt()
          .then(() => sleep(2000))
          .then(stack.redis.resume),
      'freeze Redis': () => freeze(stack.redis, 3000),
      'wipe Redis': async () => stack.redis.command('flushall'),
      'crash and restart PostgreSQL': crashPostgres,
      'end connections in mid-transaction': endConnectionsInMidTransaction,
    },
  ];
}
