import { addBlock, makePrincipal, readCase, removeBlock, setAttributes } from '@casebridge/spiges';
import t from 'tap';
import { changesBetween } from '../src/model/case-changes.ts';
import {
  edited,
  isReadyToSend,
  isUnsaved,
  received,
  refused,
  resolved,
  sent,
  untouched,
} from '../src/model/case-draft.ts';

const base = untouched({ xml: 'base', revision: 1 });
const mine = edited(base, 'mine');

await t.test('a version from the server never drops an edit', async (t) => {
  const theirs = { xml: 'theirs', revision: 2 };
  t.same(received(base, theirs), untouched(theirs));
  t.equal(received(mine, base.saved), mine);

  const conflict = received(mine, theirs);
  t.match(conflict, { xml: 'mine', conflict: theirs });
  t.notOk(isReadyToSend(conflict));
  t.same(resolved(conflict, 'mine'), edited(untouched(theirs), 'mine'));
  t.same(resolved(conflict, 'theirs'), untouched(theirs));
});

await t.test('nor does a server that has gone back', async (t) => {
  const older = { xml: 'older', revision: 0 };
  t.same(received(base, older, ['older']), edited(untouched(older), 'base'), 'what it lost is to be saved again');
  const renumbered = { xml: 'theirs', revision: 1 };
  t.match(received(base, renumbered), { xml: 'base', conflict: renumbered }, "unless another tab's work is there now");
});

await t.test('a save without an answer may be on the server', async (t) => {
  const undone = edited(sent(mine), 'base');
  t.ok(isUnsaved(undone), 'so going back to the old text must be saved too');
  const version = { xml: 'mine', revision: 2 };
  t.same(received(undone, version), edited(untouched(version), 'base'), 'and finding it there is no conflict');
});

await t.test('a refused text is not sent again until it changes', async (t) => {
  const stuck = refused(sent(mine), 'mine', 'too long');
  t.same([isUnsaved(stuck), isReadyToSend(stuck), isReadyToSend(edited(stuck, 'shorter'))], [true, false, true]);
});

await t.test('the review names what the coder did, without the ranks that merely followed', async (t) => {
  const xml = ['I210', 'E780', 'J13', 'D62'].reduce(
    (text, code) => addBlock(text, 'Diagnose', { diagnose_kode: code }),
    '<Fall fall_id="1"></Fall>',
  );
  const review = (after) => changesBetween(readCase(xml), readCase(after)).map(({ kind, code }) => `${kind} ${code}`);
  const second = { block: 'Diagnose', index: 1 };
  t.same(review(xml), []);
  t.same(review(removeBlock(xml, second)), ['removed E78.0']);
  t.same(review(addBlock(xml, 'Diagnose', { diagnose_kode: 'I480' }, 1)), ['added I48.0']);
  t.same(review(setAttributes(xml, second, { diagnose_kode: 'E781' })), ['changed E78.1']);
  t.same(review(makePrincipal(xml, 1)), ['moved E78.0', 'moved I21.0']);
});
