import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { generateKey } from '../../packages/shared/src/crypto/index.ts';
import type { Bench, Storage } from './bench.ts';
import { createRequests, forStay, usualDocument } from './documents.ts';
import { connect, type Http } from './http.ts';
import { closedLoop, inTurn } from './load.ts';
import { type Process, ROOT } from './processes.ts';

export const SESSION = '/api/v1/coding/session';
export const MANY_USERS = 1000;

/** Casebridge with its default settings: one API, and the workers that a row starts. */
export interface System extends Storage {
  api: Process;
  http: Http;
  admin: <Answer>(method: string, path: string, body?: object) => Promise<Answer>;
  startWorker(): Promise<Process>;
  /** Its users create sessions in turn. */
  addHospital(settings?: object, users?: number): Promise<Hospital>;
}

export interface Hospital {
  id: string;
  issuer: string;
  /** The first user's. */
  token: string;
  tokens: string[];
  create(body?: Buffer): Promise<{ sessionId: string; redirectUrl: string }>;
  /** Creates this many sessions, and gives the id of each with a result for it. */
  open(count: number): Promise<{ id: string; result: Buffer }[]>;
  /** As its owner. Sends a whole document, or else applies what is stored. */
  apply(sessionId: string, body?: object): Promise<unknown>;
  change(settings: object): Promise<unknown>;
}

const usualRequests = Array.from({ length: 50 }, (_, seed) => createRequests(usualDocument(seed)));
let requestsMade = 0;
export const usualRequest = (): Buffer => forStay(inTurn(usualRequests, ++requestsMade)(), requestsMade);
export const usualResult = Buffer.from(JSON.stringify({ data: usualDocument(0) }));

/** `folder` holds the code to run. */
export async function startSystem(bench: Bench, folder = ROOT): Promise<System> {
  const storage = await bench.newStorage();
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
  const casebridge = join(folder, 'bin/casebridge.js');
  execFileSync(process.execPath, [casebridge, 'migrate'], { env });
  const api = await bench.start([casebridge, 'api'], env);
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
    startWorker: () => bench.start([casebridge, 'worker'], env),
    addHospital: (settings, users) => addHospital(bench, system, settings, users),
  };
  return system;
}

async function addHospital(bench: Bench, { admin, http }: System, settings?: object, users = 1): Promise<Hospital> {
  const realm = bench.provider.realm();
  const tokens = await Promise.all(Array.from({ length: users }, (_, user) => realm.token({ sub: `coder-${user}` })));
  const owners = new Map<string, string>();
  let creates = 0;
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
    token: inTurn(tokens, 0),
    tokens,
    async create(body = usualRequest()) {
      const token = inTurn(tokens, creates++);
      const created = await http<{ sessionId: string; redirectUrl: string }>('POST', SESSION, { token, body });
      owners.set(created.sessionId, token);
      return created;
    },
    async open(count) {
      const opened: { id: string; result: Buffer }[] = [];
      await closedLoop({ clients: 16, turns: count }, async () => {
        const number = ++requestsMade;
        const { sessionId } = await hospital.create(forStay(inTurn(usualRequests, 0)(), number));
        opened.push({ id: sessionId, result: forStay(usualResult, number) });
      });
      return opened;
    },
    apply: (sessionId, body) =>
      http('POST', `${SESSION}/${sessionId}/complete`, { token: owners.get(sessionId), body }),
    change: (body) => admin('PATCH', `/integration-profiles/${id}`, body),
  };
  return hospital;
}
