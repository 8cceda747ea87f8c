import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { databaseSettings, readSetting, readSettings } from '@casebridge/shared/config';
import { parseKeyRing } from '@casebridge/shared/crypto';
import { migrate } from '@casebridge/shared/db';
import { demoConnector } from './demo-connector.ts';
import { callProfiles, registerDemoProfile } from './demo-profile.ts';
import { startHis } from './his/server.ts';
import { choosePorts } from './ports.ts';
import { startPostgres } from './postgres.ts';
import { startProvider } from './provider/server.ts';
import { claimDataDir, publishRunningSandbox, type RunningSandbox } from './running.ts';
import { serviceSettings } from './service-settings.ts';
import { loadState, saveState } from './state.ts';
import { supervise } from './supervise.ts';

interface SandboxOptions {
  port: number | undefined;
  dataDir: string;
  /** The module of the casebridge command, which runs the API and the worker. */
  cli: string;
  /** Runs once the services are up, before the sandbox counts as running. */
  prepare(running: RunningSandbox): Promise<void>;
  signal: AbortSignal;
}

export interface Sandbox {
  running: RunningSandbox;
  issuer: string;
  dataDir: string;
}

/** Starts every part, and leaves the way to stop each on `cleanUps`, also when a later one fails. */
export async function startSandbox(options: SandboxOptions, cleanUps: AsyncDisposableStack): Promise<Sandbox> {
  const { dataDir, signal } = options;
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  cleanUps.defer(await claimDataDir(dataDir));
  const state = await loadState(dataDir);
  const ports = await choosePorts(options.port, state.ports);
  // The keys are on disk before anything is encrypted with them.
  await saveState(dataDir, { ...state, ports });
  const apiUrl = `http://127.0.0.1:${ports.api}`;

  const provider = await startProvider({ port: ports.provider, apiUrl, signingKeys: state.signingKeys });
  cleanUps.defer(provider.stop);
  const connector = demoConnector({
    apiUrl,
    dataDir,
    forward: () => his.webhookUrl,
    async callProfile(method, path, body) {
      const operator = { apiUrl, adminToken: await provider.tokenFor('operator') };
      return callProfiles(operator, { method, path: `/${(await loadState(dataDir)).profileId}${path}`, body });
    },
  });
  const his = await startHis({
    connector,
    port: ports.his,
    apiUrl,
    tokenFor: provider.tokenFor,
    webhookSecret: state.webhookSecret,
    folder: join(dataDir, 'hospital'),
    keys: parseKeyRing(state.encryptionKey),
  });
  cleanUps.defer(his.stop);

  const databaseUrl = await prepareDatabase(dataDir, ports.postgres, cleanUps);
  signal.throwIfAborted();

  const running: RunningSandbox = {
    apiUrl,
    hisUrl: his.url,
    adminToken: await provider.tokenFor('operator'),
    databaseUrl,
    pids: { api: 0, worker: 0 },
  };
  const env = serviceSettings(process.env, {
    apiUrl,
    apiPort: ports.api,
    databaseUrl,
    encryptionKey: state.encryptionKey,
    operatorsIssuer: provider.issuers.operators,
  });
  const run = async (name: 'api' | 'worker', metricsPort: number): Promise<void> => {
    const onRestart = (pid: number): Promise<void> => {
      running.pids[name] = pid;
      return publishRunningSandbox(dataDir, running);
    };
    const service = supervise({ cli: options.cli, name, env, metricsPort, dataDir, onRestart });
    cleanUps.defer(service.stop);
    running.pids[name] = await Promise.race([service.ready, rejectOnAbort(signal)]);
  };

  await run('api', ports.apiMetrics);
  const profileId = await registerDemoProfile({
    apiUrl,
    adminToken: running.adminToken,
    profileId: state.profileId,
    issuer: provider.issuers.hospital,
    hisUrl: his.url,
    webhookUrl: his.webhookUrl,
    webhookSecret: state.webhookSecret,
  });
  await saveState(dataDir, { ...state, ports, profileId });
  // Only now, or deliveries left from the last run would go to that run's address.
  await run('worker', ports.workerMetrics);
  cleanUps.defer(connector.stop);
  await connector.resume();
  await options.prepare(running);

  await publishRunningSandbox(dataDir, running);
  return { running, issuer: provider.issuers.hospital, dataDir };
}

async function prepareDatabase(dataDir: string, port: number, cleanUps: AsyncDisposableStack): Promise<string> {
  const databaseUrl = readSetting('DATABASE_URL', process.env)
    ? readSettings(databaseSettings, process.env).DATABASE_URL
    : cleanUps.adopt(await startPostgres({ dataDir: join(dataDir, 'postgres'), port }), ({ stop }) => stop()).url;
  await migrate(databaseUrl);
  return databaseUrl;
}

function rejectOnAbort(signal: AbortSignal): Promise<never> {
  return new Promise((_resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}
