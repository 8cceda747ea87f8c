// The page's model against the real API, with no browser: all it needs of one is an address and an empty document.
import t from 'tap';
import { addBlock } from '../../packages/spiges/src/index.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { workers: 0 });
const hospital = await stack.addHospital();
const { sessionId, redirectUrl } = await hospital.open();
Object.assign(globalThis, {
  location: new URL(redirectUrl),
  window: {},
  document: { querySelector: () => null },
});

const model = (name) => import(`../../services/coding-ui/src/model/${name}.ts`);
const { beginOpening, openSession } = await model('open-session');
const { isInPhase, useSession } = await model('session-store');
const { draftOf, hasUnsaved, resolveConflict, travel, useDrafts } = await model('draft-store');
const { keepReportsCurrent, openReport } = await model('report-store');
const { editOpenCase } = await model('view-store');
const { saveEverything } = await model('save-drafts');
const { lookupTask } = await model('lookup-task');
const { applySession } = await model('end-session');

const withDiagnosis = (code) => (xml) => addBlock(xml, 'Diagnose', { diagnose_kode: code });
const lastDiagnosis = () => openReport().fall.blocks.Diagnose.at(-1)?.attributes.diagnose_kode;
const stored = async () => (await hospital.call('GET', `/${sessionId}/data`)).body.data;

await t.test('a link opens its cases, and their facts are looked up once', async (t) => {
  keepReportsCurrent();
  beginOpening();
  await openSession();
  t.ok(isInPhase('working'));
  t.equal(lookupTask.dueAt(), 0);
  await lookupTask.run();
  await until('the report has its facts', () => openReport().hasAllFacts);
  t.equal(lookupTask.dueAt(), undefined);
});

await t.test('an edit shows in the report at once, can be undone, and is saved', async (t) => {
  const before = lastDiagnosis();
  editOpenCase(withDiagnosis('Z991'));
  t.equal(lastDiagnosis(), 'Z991');
  travel(0, 'undo');
  t.equal(lastDiagnosis(), before);
  travel(0, 'redo');
  await saveEverything();
  t.notOk(hasUnsaved(useDrafts.getState()));
  t.match(await stored(), 'Z991');
});

await t.test('Apply waits until a conflict with another tab is settled', async (t) => {
  const { xml, revision } = draftOf(0).saved;
  await hospital.call('PUT', `/${sessionId}/draft/cases/0`, {
    xml: withDiagnosis('E780')(xml),
    baseRevision: revision,
  });
  editOpenCase(withDiagnosis('D62'));
  t.same(await applySession(), { kind: 'stale' });
  t.match(draftOf(0).conflict.xml, 'E780');

  resolveConflict(0, 'mine');
  t.equal(await applySession(), undefined);
  t.same(useSession.getState().phase, { name: 'ended', status: 'COMPLETED' });
  t.match(await stored(), 'D62');
});
