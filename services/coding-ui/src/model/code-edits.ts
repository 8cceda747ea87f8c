import {
  addBlock,
  type CodeMatch,
  normalizeCode,
  readCase,
  type SearchContext,
  type SpigesCase,
  setAttributes,
} from '@casebridge/spiges';
import type { CodedList } from './case-layout.ts';

/** Codes as the coder entered them. A match of the alphabetical index may bring further ones for the first. */
export interface Entry {
  codes: string[];
  companions?: CodeMatch['companions'];
}

const SPECIAL_CODES: Record<SearchContext, RegExp> = { neonatal: /^(P|Z38)/, obstetric: /^(O|Z3[2-79])/ };

function diagnosesOf(fall: SpigesCase): { code: string; names: string }[] {
  return fall.blocks.Diagnose.map(({ attributes }) => ({
    code: normalizeCode(attributes.diagnose_kode ?? ''),
    names: normalizeCode(attributes.diagnose_zusatz ?? ''),
  }));
}

/** Whether the case is a newborn's, or one of pregnancy or birth, as far as it says so yet. */
export function searchContextOf(fall: SpigesCase): SearchContext | undefined {
  if (fall.blocks.Neugeborene.length > 0) return 'neonatal';
  const diagnoses = diagnosesOf(fall);
  return (['neonatal', 'obstetric'] as const).find((name) =>
    diagnoses.some(({ code }) => SPECIAL_CODES[name].test(code)),
  );
}

function insertCodes(xml: string, { block, codeAttribute }: CodedList, codes: string[], at: number): string {
  return codes.reduce((text, code, offset) => addBlock(text, block, { [codeAttribute]: code }, at + offset), xml);
}

/** Puts each after the diagnosis at `index`, which a star or ! code then names. One that is there is not repeated. */
function addCompanions(xml: string, index: number, { codes: [primary = ''], companions = [] }: Entry): string {
  let at = index + 1;
  return companions.reduce((text, { code, mark }) => {
    const names = mark ? primary : '';
    const diagnoses = diagnosesOf(readCase(text));
    if (diagnoses.some((each) => each.code === code && (!mark || each.names === names))) return text;
    const unlinked = diagnoses.findIndex((each) => each.code === code && each.names === '');
    if (unlinked >= 0) return setAttributes(text, { block: 'Diagnose', index: unlinked }, { diagnose_zusatz: names });
    return addBlock(text, 'Diagnose', { diagnose_kode: code, diagnose_zusatz: names }, at++);
  }, xml);
}

export function withCodesAppended(xml: string, list: CodedList, entry: Entry): string {
  const fall = readCase(xml);
  const length = fall.blocks[list.block].length;
  // A second complication of one disease brings the same dagger code again.
  const present = entry.companions ? diagnosesOf(fall).findIndex(({ code }) => code === entry.codes[0]) : -1;
  if (present >= 0) return addCompanions(xml, present, entry);
  return addCompanions(insertCodes(xml, list, entry.codes, length), length, entry);
}

/** The first code replaces the row's, and any others follow it. */
export function withCodeReplaced(xml: string, list: CodedList, index: number, entry: Entry): string {
  const [code = '', ...more] = entry.codes;
  const changed = setAttributes(xml, { block: list.block, index }, { [list.codeAttribute]: code });
  return addCompanions(insertCodes(changed, list, more, index + 1), index, entry);
}
