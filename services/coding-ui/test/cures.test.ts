import { readFileSync } from 'node:fs';
import { readCase } from '@casebridge/spiges';
import { checkCase } from '@casebridge/spiges/checks';
import t from 'tap';
import { cureFor } from '../src/features/findings/cure.ts';

const [SOUND] = /<Fall.*<\/Fall>/s.exec(
  readFileSync(new URL('../../../examples/spiges/appendicitis.xml', import.meta.url), 'utf8'),
);
const findingsOf = (xml) => checkCase(readCase(xml), { icd: null, chop: null });
const curesOf = (xml) => findingsOf(xml).flatMap((finding) => cureFor(finding, readCase(xml)) ?? []);

await t.test('a fault of form is undone by its cure, to the letter', async (t) => {
  for (const [name, from, to] of [
    ['rename', 'op_rolle', 'op_role'],
    ['rename', /Behandlung/g, 'Behandlng'],
    ['rename', 'Operierende', 'operierende'],
    ['remove', 'alter=', 'chlz="" alter='],
    ['remove', 'op_gln=', '__proto__="1" op_gln='],
    ['remove', /\s*<Administratives[^>]*>/, '$&$&'],
    ['sort', /(<Administratives[^>]*>)(\s*)(<Diagnose[^>]*>)/, '$3$2$1'],
    ['respell', '"4701"', '"47.01"'],
    ['renumber', 'diagnose_id="2"', 'diagnose_id="5"'],
  ]) {
    const damaged = SOUND.replace(from, to);
    const cure = curesOf(damaged).find((offered) => offered.name === name);
    t.equal(cure?.apply(damaged), SOUND, to);
  }
});

await t.test('an element that we do not know is not offered for removal', async (t) => {
  const extended = SOUND.replace('</Fall>', '<Extra/></Fall>');
  t.equal(findingsOf(extended).length, 1);
  t.same(curesOf(extended), []);
});
