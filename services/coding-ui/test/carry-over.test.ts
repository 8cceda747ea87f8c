import { addBlock, addSurgeon, makePrincipal, readCase, removeBlock, setAttributes } from '@casebridge/spiges';
import t from 'tap';
import { seededRandom } from '../../../test/support/seeded-random.ts';
import { carryOver } from '../src/model/carry-over.ts';
import { differs } from '../src/model/case-changes.ts';

const original = `<Fall fall_id="1">
  <Administratives alter="34" austrittsdatum="2026050810"/>
  <Diagnose diagnose_id="1" diagnose_kode="E1120"/>
  <Diagnose diagnose_id="2" diagnose_kode="N083" diagnose_zusatz="E1120"/>
  <Diagnose diagnose_id="3" diagnose_kode="D62"/>
  <Behandlung behandlung_id="1" behandlung_chop="4701"/>
</Fall>`;

const stay = (changes) => (xml) => setAttributes(xml, { block: 'Administratives', index: 0 }, changes);
const set = (index, changes) => (xml) => setAttributes(xml, { block: 'Diagnose', index }, changes);
const add = (code) => (xml) => addBlock(xml, 'Diagnose', { diagnose_kode: code });
const remove = (index) => (xml) => removeBlock(xml, { block: 'Diagnose', index });
const principal = (index) => (xml) => makePrincipal(xml, index);
const surgeon = (xml) => addSurgeon(xml, 0, { op_gln: '7601000000000' });
const procedure = (code) => (xml) => addBlock(xml, 'Behandlung', { behandlung_chop: code });
const newborn = (values) => (xml) => addBlock(xml, 'Neugeborene', values);
const bill = (xml) => addBlock(xml, 'Rechnung', { rech_betrag: '100' });
const edit = (...steps) => steps.reduce((xml, step) => step(xml), original);

// The coder's steps, the hospital's, and those that give what must come out, to the character.
const CASES = {
  'different parts': [[add('J13'), surgeon], [bill], [add('J13'), surgeon, bill]],
  'different values of one part': [[stay({ alter: '35' })], [stay({ austrittsdatum: '2026050910' })]],
  'the same value': [[stay({ alter: '35' })], [stay({ alter: '36' })], [stay({ alter: '35' })]],
  'both add a diagnosis': [[add('J13')], [add('E780')], [add('E780'), add('J13')]],
  'both add the same one': [[add('J13')], [add('J13')], [add('J13')]],
  'both add the one block that a case may have': [
    [newborn({ geburtsgewicht: '3000' })],
    [newborn({ laenge: '50' })],
    [newborn({ laenge: '50', geburtsgewicht: '3000' })],
  ],
  'the hospital removes what the coder left alone': [[add('J13')], [remove(2)]],
  'the hospital removes what the coder changed': [
    [set(2, { diagnose_poa: '1' })],
    [remove(2)],
    [set(2, { diagnose_poa: '1' })],
  ],
  'the coder removes what the hospital has replaced': [
    [remove(2)],
    [set(2, { diagnose_kode: 'J13' })],
    [set(2, { diagnose_kode: 'J13' })],
  ],
  'a new principal diagnosis': [[principal(2)], [add('J13')]],
  'the hospital reorders what the coder only added to': [[add('J13')], [principal(2)]],
  'the hospital puts a new principal diagnosis in front': [
    [add('J13')],
    [add('I210'), principal(3)],
    [add('I210'), principal(3), add('J13')],
  ],
  'a new code takes its references along': [[set(0, { diagnose_kode: 'E1121' })], [add('J13')]],
  'a new procedure keeps its surgeon': [[procedure('8856'), (xml) => addSurgeon(xml, 1, { op_gln: '1' })], [surgeon]],
};

await t.test("a draft is carried over without undoing the hospital's changes", async (t) => {
  for (const [name, [mine, theirs, both = [...mine, ...theirs]]] of Object.entries(CASES)) {
    t.equal(carryOver({ original, draft: edit(...mine), now: edit(...theirs) }), edit(...both), name);
  }
});

await t.test('whatever the coder did comes out whole where the hospital changed something else', async (t) => {
  const random = seededRandom(11);
  const theirs = (xml) => bill(stay({ austrittsdatum: '2026050910' })(xml)).replaceAll('"', "'");
  const failures = [];
  for (let round = 0; round < 300; round++) {
    let draft = original;
    for (let step = 0; step < 6; step++) {
      const code = random.pick(['J13', 'E780', 'D62', 'E1120']);
      const index = random.pick([...readCase(draft).blocks.Diagnose.keys()]);
      const onRow = [
        remove(index),
        principal(index),
        set(index, { diagnose_kode: code }),
        set(index, { diagnose_zusatz: code }),
      ];
      draft = random.pick([add(code), surgeon, procedure('8856'), ...(index === undefined ? [] : onRow)])(draft);
    }
    if (differs(carryOver({ original, draft, now: theirs(original) }), theirs(draft))) failures.push(draft);
  }
  t.same(failures.slice(0, 1), []);
});
