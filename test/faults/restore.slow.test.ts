import { execFileSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import t from 'tap';
import { CASEBRIDGE, outputOf, run, scratchFolder } from '../sandbox/support/command.ts';
import { spigesCase } from '../support/documents.ts';
import { documentOf, hospitalRecord } from '../support/record.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);
const { database } = stack;
const events = ['case.coded', 'session.expired'];
const hospital = await stack.addHospital({ name: 'Seespital', webhookMaxRetries: 0, webhookEvents: events });
const record = hospitalRecord();
const backup = join(await scratchFolder(t), 'backup');
const code = (stay, version) => hospital.apply({ data: documentOf([stay], version) });
const show = async (id) => succeeded(await stack.admin('GET', `/deliveries/${id}`));
const replayAll = async (also) =>
  succeeded(await stack.admin('POST', '/deliveries/replay', { profileId: hospital.id, also }));
const complete = ({ sessionId }, version) =>
  hospital.call('POST', `/${sessionId}/complete`, { data: documentOf(['A'], version) });

/** Stops everything, lets `work` at PostgreSQL's files, and starts PostgreSQL alone. */
async function onFiles(work) {
  await Promise.all(stack.processes.map((service) => service.stop()));
  await database.halt();
  await work();
  await database.resume();
}

const startServices = () => Promise.all([stack.restartApi(), stack.startWorker()]);

// At the time of the backup: an open session with a draft, a failed result and three pending ones.
const reopened = await hospital.open({ data: documentOf(['A'], 'original') });
await hospital.call('PUT', `/${reopened.sessionId}/draft/cases/0`, { xml: spigesCase('A', 'draft'), baseRevision: 0 });
hospital.receiver.script = [503];
hospital.receiver.usual = record.answer;
const failed = (await stack.delivery(await code('B', 'r1'), 'FAILED')).id;
await hospital.change({ webhookPaused: true, webhookRecoveryHours: 72, retentionDays: 0 });
const [overtaken, recoded, wanted] = [await code('C', 'r2'), await code('D', 'r3'), await code('E', 'r4')];
await onFiles(() => execFileSync('cp', ['-a', database.dataDir, backup]));

// What the backup does not know of. The hospital gets that session's result, and newer ones for two stays.
await startServices();
await hospital.change({ webhookUrl: null, retentionDays: 30 });
await stack.admin('POST', '/deliveries/dismiss', { profileId: hospital.id, before: '2999-01-01T00:00:00Z' });
await hospital.change({ webhookUrl: hospital.receiver.url, webhookPaused: false });
succeeded(await complete(reopened, 'r5'));
for (const id of [reopened.sessionId, await code('B', 'r6'), await code('C', 'r7')])
  await stack.delivery(id, 'DELIVERED');

await onFiles(async () => {
  await rm(database.dataDir, { recursive: true });
  execFileSync('cp', ['-a', backup, database.dataDir]);
});
const printed = await outputOf([...CASEBRIDGE, 'restore'], { env: { DATABASE_URL: database.url } });
await startServices();
await hospital.change({ webhookPaused: false });
hospital.receiver.received.length = 0;

await t.test('the command refuses a database that is in use', async (t) => {
  const { sessionId } = await hospital.open();
  t.match(await run([...CASEBRIDGE, 'restore'], { env: { DATABASE_URL: database.url } }), {
    code: 1,
    stderr: /--force/,
  });
  t.equal((await hospital.call('GET', `/${sessionId}`)).body.status, 'ACTIVE');
});

await t.test('the command says what it did, and what is left to do', async (t) => {
  t.match(printed, `Seespital (${hospital.id}): sessions ended: 1, drafts kept: 1, webhooks held: 4`);
  t.match(printed, '"also": ["RESTORED"]');
});

await t.test(
  'a session that was open cannot be applied under its old key, and its stay can be coded again',
  async (t) => {
    t.match(await complete(reopened, 'r8'), { status: 410, body: { error: 'SESSION_EXPIRED' } });
    const again = await hospital.open({ data: documentOf(['A'], 'r5') });
    const { cases } = succeeded(await hospital.call('GET', `/${again.sessionId}/earlier-draft`));
    t.match(cases, [{ draft: spigesCase('A', 'draft') }], 'with its draft on offer');
    succeeded(await complete(again, 'r8'));
    await stack.delivery(again.sessionId, 'DELIVERED');
    t.same([record.codesOf('A'), record.conflicts], [['r5', 'r8'], 0]);
  },
);

await t.test('what was undelivered is held back, and holds up no new result', async (t) => {
  t.same(await replayAll(), { replayed: 0, superseded: 0, partlySuperseded: 0, restored: 4 });
  const newer = await code('D', 'r9');
  await stack.delivery(newer, 'DELIVERED');
  t.match(await show(wanted), { status: 'PENDING', waitingFor: 'RESTORE', restored: true, heldBecause: /restored/ });
  t.match(await show(failed), { status: 'FAILED', restored: true, recovering: false });
  t.match(await show(recoded), { superseded: true });

  await until('erasure has run', async () => (await hospital.call('GET', `/${newer}/data`)).status === 410);
  t.equal(hospital.receiver.received.length, 2, 'nothing went out unasked, and no expiry was announced');
  const { data } = succeeded(await hospital.call('GET', `/${reopened.sessionId}/data`));
  t.equal(data, documentOf(['A'], 'draft'), 'the draft outlasts even a retention of no days');
});

await t.test('the operator dismisses what the hospital has since had, and releases the rest', async (t) => {
  for (const id of [failed, overtaken]) succeeded(await stack.admin('POST', `/deliveries/${id}/dismiss`));
  t.match(await replayAll(['RESTORED']), { replayed: 1, superseded: 1, restored: 0 });
  await stack.delivery(wanted, 'DELIVERED');
  t.same([...'BCDE'].map(record.codesOf), [['r6'], ['r7'], ['r9'], ['r4']]);
});
