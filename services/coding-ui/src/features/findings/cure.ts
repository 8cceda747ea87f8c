import {
  type AttributeChanges,
  type Finding,
  normalizeCode,
  removeBlock,
  renameElements,
  renumber,
  type SpigesCase,
  setAttributes,
  sortBlocks,
} from '@casebridge/spiges';

interface Cure {
  name: 'respell' | 'renumber' | 'remove' | 'rename' | 'sort';
  apply(xml: string): string;
}

const CODE_ATTRIBUTES = ['diagnose_kode', 'diagnose_zusatz', 'behandlung_chop'];
const RUNNING_NUMBERS = ['medi_id', 'rech_id', 'episode_id'];

/** For faults of form, which take no judgement and have no field of their own to type in. */
export function cureFor({ rule, field, meant }: Finding, fall: SpigesCase): Cure | undefined {
  const { block, index, surgeon, element, attribute = '' } = field;
  if (rule === 'format-order') return { name: 'sort', apply: sortBlocks };
  // What we do not know at all may be the hospital's own, and passes through.
  if (element) {
    return rule === 'format-element' && meant
      ? { name: 'rename', apply: (xml) => renameElements(xml, element, meant) }
      : undefined;
  }
  if (index === undefined) return undefined;

  const place = { block, index, surgeon };
  const row = fall.blocks[block][index];
  const written = (surgeon === undefined ? row : row?.surgeons[surgeon])?.attributes[attribute] ?? '';
  const change = (name: Cure['name'], changes: AttributeChanges): Cure => ({
    name,
    apply: (xml) => setAttributes(xml, place, changes),
  });
  if (rule === 'format-attribute' && meant) return change('rename', { [attribute]: null, [meant]: written });
  if (rule === 'format-attribute' || rule === 'format-empty') return change('remove', { [attribute]: null });
  if (rule === 'format-count' || block === 'Operierende')
    return { name: 'remove', apply: (xml) => removeBlock(xml, place) };
  if (attribute === 'diagnose_id') return { name: 'renumber', apply: (xml) => renumber(xml, 'Diagnose') };
  if (attribute === 'behandlung_id') return { name: 'renumber', apply: (xml) => renumber(xml, 'Behandlung') };
  if (RUNNING_NUMBERS.includes(attribute)) return change('renumber', { [attribute]: String(index + 1) });
  if (!CODE_ATTRIBUTES.includes(attribute) || normalizeCode(written) === written) return undefined;
  return change('respell', { [attribute]: normalizeCode(written) });
}
