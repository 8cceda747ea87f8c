import { generateKey } from '../../packages/shared/src/crypto/index.ts';
import { migrate } from '../../packages/shared/src/db/index.ts';
import type { Bench, Storage } from './bench.ts';
import { createRequests, forStay, usualDocument } from './documents.ts';
import { connect, type Http } from './http.ts';
import { closedLoop, inTurn } from './load.ts';
import type { Process } from './processes.ts';

export const SESSION = '/api/v1/coding/session';

/** Casebridge with its default settings: one API, and the workers that a row starts. */
export interface System extends Storage {
  api: Process;
  http: Http;
  admin: <Answer>(method: string, path: string, body?: object) => Promise<Answer>;
  startWorker(): Promise<Process>;
  addHospital(settings?: object): Promise<Hospital>;
}

export interface Hospital {
  id: string;
  issuer: string;
  token: string;
  create(body?: Buffer): Promise<{ sessionId: string; redirectUrl: string }>;
  /** Creates this many sessions, and gives the id of each with a result for it. */
  open(count: number): Promise<{ id: string; result: Buffer }[]>;
  /** Sends a whole document, or else applies what is stored. */
  apply(sessionId: string, body?: object): Promise<unknown>;
  change(settings: object): Promise<unknown>;
}

const usualRequests = Array.from({ length: 50 }, (_, seed) => createRequests(usualDocument(seed)));
let requestsMade = 0;
export const usualRequest = (): Buffer => forStay(inTurn(usualRequests, ++requestsMade)(), requestsMade);
export const usualResult = Buffer.from(JSON.stringify({ data: usualDocument(0) }));

export async function startSystem(bench: Bench): Promise<System> {
  const storage = await bench.newStorage();
  await migrate(storage.env.DATABASE_URL);
  const operators = bench.provider.realm();
  const adminToken = await operators.token({ roles: ['kodemed-admin'] });
  const env = {
    ...storage.env,
    ENCRYPTION_KEYS: generateKey(),
    PUBLIC_URL: 'http://127.0.0.1',
    PORT: '0',
    METRICS_PORT: '0',
    ADMIN_OIDC_ISSUER: operators.issuer,
    OUTBOUND_ALLOWED_CIDRS: '127.0.0.0/8',
  };
  const api = await bench.start(['bin/casebridge.js', 'api'], env);
  const http = connect(`http://127.0.0.1:${api.port}`);

  const system: System = {
    ...storage,
    api,
    http,
    admin: (method, path, body) =>
      http(method, `/api/v1/admin${path}`, {
        token: adminToken,
        body,
        headers: body instanceof Uint8Array ? { 'content-type': 'application/octet-stream' } : {},
      }),
    startWorker: () => bench.start(['bin/casebridge.js', 'worker'], env),
    addHospital: (settings) => addHospital(bench, system, settings),
  };
  return system;
}

async function addHospital(bench: Bench, { admin, http }: System, settings?: object): Promise<Hospital> {
  const realm = bench.provider.realm();
  const token = await realm.token();
  const { id } = await admin<{ id: string }>('POST', '/integration-profiles', {
    name: 'Benchmark',
    oidcIssuerUri: realm.issuer,
    oidcAudience: 'casebridge',
    webhookUrl: bench.receiver.url,
    rateLimitPerMinute: 10_000_000,
    ...settings,
  });

  const hospital: Hospital = {
    id,
    issuer: realm.issuer,
    token,
    create: (body = usualRequest()) => http('POST', SESSION, { token, body }),
    async open(count) {
      const opened: { id: string; result: Buffer }[] = [];
      await closedLoop({ clients: 16, turns: count }, async () => {
        const number = ++requestsMade;
        const { sessionId } = await hospital.create(forStay(inTurn(usualRequests, 0)(), number));
        opened.push({ id: sessionId, result: forStay(usualResult, number) });
      });
      return opened;
    },
    apply: (sessionId, body) => http('POST', `${SESSION}/${sessionId}/complete`, { token, body }),
    change: (body) => admin('PATCH', `/integration-profiles/${id}`, body),
  };
  return hospital;
}
