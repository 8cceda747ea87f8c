import { type Finding, normalizeCode, removeBlock, renumber, type SpigesCase, setAttributes } from '@casebridge/spiges';

interface Cure {
  name: 'respell' | 'renumber' | 'remove';
  apply(xml: string): string;
}

const CODE_ATTRIBUTES = ['diagnose_kode', 'diagnose_zusatz', 'behandlung_chop'];

/** For faults of form, which take no judgement and have no field of their own to type in. */
export function cureFor({ field: { block, index, attribute = '' } }: Finding, fall: SpigesCase): Cure | undefined {
  if (attribute === 'diagnose_id') return { name: 'renumber', apply: (xml) => renumber(xml, 'Diagnose') };
  if (attribute === 'behandlung_id') return { name: 'renumber', apply: (xml) => renumber(xml, 'Behandlung') };
  if (index === undefined) return undefined;
  if (block === 'Operierende') return { name: 'remove', apply: (xml) => removeBlock(xml, { block, index }) };
  const written = fall.blocks[block][index]?.attributes[attribute] ?? '';
  if (!CODE_ATTRIBUTES.includes(attribute) || normalizeCode(written) === written) return undefined;
  return {
    name: 'respell',
    apply: (xml) => setAttributes(xml, { block, index }, { [attribute]: normalizeCode(written) }),
  };
}
