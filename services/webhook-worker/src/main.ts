import { setTimeout as sleep } from 'node:timers/promises';
import { connectorTransport, createWatcher, forgetConnectorMessages } from '@casebridge/shared/connector';
import { createOutbound } from '@casebridge/shared/outbound';
import { consumeWakeUps, openNotifier } from '@casebridge/shared/queue';
import { createRegistry, runService, serveOperations } from '@casebridge/shared/service';
import { createCourier } from './delivery/courier.ts';
import { createDispatcher } from './delivery/dispatcher.ts';
import { createMetrics } from './metrics.ts';
import { NOTICES_EVERY_MS, noticeTasks } from './notices/tasks.ts';
import { registerProfiles } from './profile-metrics.ts';
import { workerSettings } from './settings.ts';
import { countActivity } from './upkeep/count-activity.ts';
import { eraseRetired } from './upkeep/erase.ts';
import { every } from './upkeep/every.ts';
import { expireSessions } from './upkeep/expire.ts';
import { forgetHistory } from './upkeep/forget-history.ts';
import { forgetRecords } from './upkeep/forget-records.ts';
import { moveUp } from './upkeep/move-up.ts';
import { recordStays } from './upkeep/record-stays.ts';
import { recover } from './upkeep/recover.ts';
import { forgetSignIns } from './upkeep/sign-ins.ts';
import { sweep } from './upkeep/sweep.ts';

const USUAL_METRICS_PORT = 9465;
const TEND_EVERY_MS = 1000;
const ERASE_EVERY_MS = 10_000;
const COUNT_EVERY_MS = 3000;
const FORGET_EVERY_MS = 600_000;
const RECORDING_HEAD_START_MS = 5000;
// The rest of the shutdown time is for handing back what is unfinished and closing connections.
const SHARE_FOR_DRAINING = 0.7;

await runService('worker', workerSettings, async (service) => {
  const { settings, log, db, onShutdown } = service;
  const keys = settings.ENCRYPTION_KEYS;
  const registry = createRegistry();
  const metrics = createMetrics(registry, db, log);
  registerProfiles(registry, db, log);
  const metricsPort = await serveOperations(service, registry, USUAL_METRICS_PORT);

  const outbound = createOutbound(settings);
  onShutdown(() => outbound.close());
  const watcher = createWatcher(db, settings.DATABASE_URL, log);
  onShutdown(watcher.close);
  const byConnector = connectorTransport({ db, keys, watcher });
  const notifier = openNotifier(settings, log);
  onShutdown(() => notifier.close());

  // After an upgrade, new results should not set out before the stays of those already pending are known.
  const recording = recordStays({ db, keys, log }).catch((err) => log.warn({ err }, 'stays not recorded'));
  await Promise.race([recording, sleep(RECORDING_HEAD_START_MS)]);

  const courier = createCourier({ db, keys, outbound, byConnector, notifier, metrics, log, tracer: service.tracer });
  const dispatcher = createDispatcher({
    db,
    courier,
    log,
    concurrency: settings.WORKER_CONCURRENCY,
    callForHelp: notifier.wake,
  });
  onShutdown(() => dispatcher.drain(settings.SHUTDOWN_SECONDS * 1000 * SHARE_FOR_DRAINING));
  const consumer = consumeWakeUps(settings, log, dispatcher.wake);
  onShutdown(() => consumer.close());

  onShutdown(every(settings.SWEEP_INTERVAL_MS, 'sweep', log, () => sweep(db, dispatcher.wake)));
  onShutdown(every(TEND_EVERY_MS, 'expire', log, () => expireSessions({ db, keys, notifier, metrics, log })));
  onShutdown(every(TEND_EVERY_MS, 'record stays', log, () => recording.then(() => recordStays({ db, keys, log }))));
  onShutdown(every(TEND_EVERY_MS, 'recover', log, () => recover(db, dispatcher.wake)));
  onShutdown(every(TEND_EVERY_MS, 'move up', log, () => moveUp(db, dispatcher.wake)));
  onShutdown(every(ERASE_EVERY_MS, 'erase', log, () => eraseRetired(db)));
  onShutdown(every(ERASE_EVERY_MS, 'forget records', log, () => forgetRecords(db)));
  onShutdown(every(ERASE_EVERY_MS, 'forget sign-ins', log, () => forgetSignIns(db)));
  onShutdown(every(ERASE_EVERY_MS, 'forget connector messages', log, () => forgetConnectorMessages(db)));
  for (const [task, run] of noticeTasks({ db, keys, log, outbound, settings })) {
    onShutdown(every(NOTICES_EVERY_MS, task, log, run));
  }
  onShutdown(every(COUNT_EVERY_MS, 'count activity', log, () => countActivity(db)));
  onShutdown(every(FORGET_EVERY_MS, 'forget history', log, () => forgetHistory(db)));
  return { metricsPort };
});
