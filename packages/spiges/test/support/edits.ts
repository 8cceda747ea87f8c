import * as fc from 'fast-check';
import * as spiges from '../../src/index.ts';

// Random edits, each made twice: by the editor on the text, and on plain arrays to say what was meant.

const RANKS = { Diagnose: 'diagnose_id', Behandlung: 'behandlung_id' };
const SERIALS = { Medikament: 'medi_id', Rechnung: 'rech_id', Patientenbewegung: 'episode_id' };
const NAMES = spiges.BLOCK_NAMES.filter((name) => name !== 'Operierende');

const text = fc.string({ unit: fc.constantFrom(...'aZ0 <>&"\'\t\r\né😀]$;='), maxLength: 6 });
const code = fc.constantFrom('E1120', 'N083', 'J13', null);

export const anyEdit = fc.record({
  kind: fc.constantFrom('set', 'add', 'remove', 'move', 'principal', 'addSurgeon', 'setSurgeon', 'removeSurgeon'),
  name: fc.oneof(fc.constantFrom('Diagnose', 'Behandlung'), fc.constantFrom(...NAMES)),
  a: fc.nat(20),
  b: fc.nat(20),
  values: fc.record({ diagnose_kode: code, diagnose_zusatz: code, notiz: text }, { requiredKeys: [] }),
});

function assign(block, values) {
  for (const [name, value] of Object.entries(values)) {
    if (value?.trim()) block.attributes[name] = value;
    else delete block.attributes[name];
  }
  return block;
}

const created = (values) => assign({ attributes: {}, surgeons: [] }, values);

function rerank(blocks, name) {
  if (RANKS[name]) for (const [i, block] of blocks[name].entries()) block.attributes[RANKS[name]] = String(i + 1);
}

function follow({ Diagnose }, gone, now) {
  if (!gone || Diagnose.some(({ attributes }) => attributes.diagnose_kode === gone)) return;
  for (const row of Diagnose) if (row.attributes.diagnose_zusatz === gone) assign(row, { diagnose_zusatz: now });
}

function editSurgeons(xml, blocks, { kind, a, b, values }) {
  const index = a % blocks.Behandlung.length;
  const surgeons = blocks.Behandlung[index]?.surgeons;
  if (surgeons && kind === 'addSurgeon') {
    surgeons.push(created(values));
    return spiges.addSurgeon(xml, index, values);
  }
  if (!surgeons?.length) return xml;
  const ref = { block: 'Behandlung', index, surgeon: b % surgeons.length };
  if (kind === 'setSurgeon') assign(surgeons[ref.surgeon], values);
  else surgeons.splice(ref.surgeon, 1);
  return kind === 'setSurgeon' ? spiges.setAttributes(xml, ref, values) : spiges.removeBlock(xml, ref);
}

function add(xml, blocks, { name, a, values }) {
  const list = blocks[name];
  if (list.length > 0 && !RANKS[name] && !SERIALS[name]) return xml;
  const index = a % (list.length + 1);
  const block = created(values);
  const serial = SERIALS[name];
  if (serial) block.attributes[serial] = String(Math.max(0, ...list.map((row) => Number(row.attributes[serial]))) + 1);
  list.splice(index, 0, block);
  rerank(blocks, name);
  return spiges.addBlock(xml, name, values, index);
}

/** Changes `blocks` to what the edit means, and returns the editor's text. */
export function applyEdit(xml, blocks, edit) {
  const { kind, a, b, values } = edit;
  if (kind.endsWith('Surgeon')) return editSurgeons(xml, blocks, edit);
  if (kind === 'add') return add(xml, blocks, edit);
  const name = kind === 'principal' ? 'Diagnose' : edit.name;
  const list = blocks[name];
  if (list.length === 0) return xml;
  const index = a % list.length;
  const oldCode = name === 'Diagnose' && list[index].attributes.diagnose_kode;
  if (kind === 'set') {
    assign(list[index], values);
    follow(blocks, oldCode, values.diagnose_kode);
    return spiges.setAttributes(xml, { block: name, index }, values);
  }
  if (kind === 'remove') {
    list.splice(index, 1);
    rerank(blocks, name);
    follow(blocks, oldCode, null);
    return spiges.removeBlock(xml, { block: name, index });
  }
  if (!RANKS[name]) return xml;
  const to = kind === 'principal' ? 0 : b % list.length;
  list.splice(to, 0, ...list.splice(index, 1));
  rerank(blocks, name);
  return kind === 'principal' ? spiges.makePrincipal(xml, index) : spiges.moveBlock(xml, name, index, to);
}
