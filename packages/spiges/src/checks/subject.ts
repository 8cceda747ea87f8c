import { hoursBetween, type Moment, parseMoment } from '../case/dates.ts';
import type { Block, SpigesCase } from '../case/model.ts';
import type { CaseFacts, CatalogueFacts, CodeFacts } from '../catalogue/types.ts';
import { normalizeCode } from '../codes.ts';

/** A diagnosis or a procedure, as the rules see it. */
export interface Coded {
  block: Block;
  index: number;
  rank: number;
  /** Normalised, so that a dotted code is still checked for what it means; '' when absent. */
  code: string;
  facts: CodeFacts | undefined;
  /** Only a publisher's catalogue can say this; a sample or none leaves it undefined. */
  flaw: 'unknown' | 'misspelt' | undefined;
  start: Moment | undefined;
}

export interface Subject {
  blocks: SpigesCase['blocks'];
  /** `abc_fall`: A discharged, B and C still in hospital at the year's end. */
  statistic: string | undefined;
  stay(attribute: string): number;
  newborn(attribute: string): number;
  admission: Moment | undefined;
  discharge: Moment | undefined;
  /** From admission to discharge; NaN without either. */
  stayHours: number;
  /** By `episode_id`. */
  episodes: ReadonlyMap<number, Block>;
  lastEpisodeId: number;
  diagnoses: Coded[];
  procedures: Coded[];
  diagnosisCodes: ReadonlySet<string>;
  factsOfDiagnosis(code: string | undefined): CodeFacts | null | undefined;
  hasDiagnosis(pattern: RegExp): boolean;
  hasSecondaryDiagnosis(pattern: RegExp): boolean;
  hasProcedure(pattern: RegExp): boolean;
}

/** A blank attribute counts as absent. */
export function textOf(block: Pick<Block, 'attributes'> | undefined, attribute: string): string | undefined {
  return block?.attributes[attribute]?.trim() || undefined;
}

/** NaN when absent, so that `===`, `<` and `>` are all false, as in the federal rules' SQL. For `<>` see `differs`. */
export function numberOf(block: Pick<Block, 'attributes'> | undefined, attribute: string): number {
  return Number(textOf(block, attribute) ?? Number.NaN);
}

export function differs(value: number, other: number): boolean {
  return !Number.isNaN(value) && value !== other;
}

function coded(blocks: readonly Block[], rank: string, attribute: string, catalogue: CatalogueFacts | null): Coded[] {
  return blocks.map((block, index) => {
    const written = textOf(block, attribute);
    const code = normalizeCode(written ?? '');
    const facts = written ? catalogue?.find(code) : undefined;
    let flaw: Coded['flaw'];
    if (catalogue?.edition.sample === false) {
      if (facts === null) flaw = 'unknown';
      else if (facts && block.attributes[attribute] !== code) flaw = 'misspelt';
    }
    const start = parseMoment(block.attributes.behandlung_beginn);
    return { block, index, rank: numberOf(block, rank), code, facts: facts ?? undefined, flaw, start };
  });
}

/** Rules ask this once per row; without the memory a long case would cost the square of its length. */
function matcher(rows: readonly Coded[]): (pattern: RegExp) => boolean {
  const answers = new Map<string, boolean>();
  return (pattern) => {
    const answer = answers.get(pattern.source) ?? rows.some((row) => pattern.test(row.code));
    answers.set(pattern.source, answer);
    return answer;
  };
}

export function subjectOf({ blocks }: SpigesCase, facts: CaseFacts): Subject {
  const [stay] = blocks.Administratives;
  const diagnoses = coded(blocks.Diagnose, 'diagnose_id', 'diagnose_kode', facts.icd);
  const procedures = coded(blocks.Behandlung, 'behandlung_id', 'behandlung_chop', facts.chop);
  const episodes = blocks.Patientenbewegung.map((block) => [numberOf(block, 'episode_id'), block] as const).filter(
    ([id]) => !Number.isNaN(id),
  );
  return {
    blocks,
    statistic: textOf(stay, 'abc_fall'),
    stay: (attribute) => numberOf(stay, attribute),
    newborn: (attribute) => numberOf(blocks.Neugeborene[0], attribute),
    admission: parseMoment(stay?.attributes.eintrittsdatum),
    discharge: parseMoment(stay?.attributes.austrittsdatum),
    stayHours: hoursBetween(stay?.attributes.eintrittsdatum, stay?.attributes.austrittsdatum),
    episodes: new Map(episodes),
    lastEpisodeId: episodes.reduce((last, [id]) => Math.max(last, id), -Infinity),
    diagnoses,
    procedures,
    diagnosisCodes: new Set(diagnoses.map((diagnosis) => diagnosis.code)),
    factsOfDiagnosis: (code) => (code ? facts.icd?.find(normalizeCode(code)) : undefined),
    hasDiagnosis: matcher(diagnoses),
    hasSecondaryDiagnosis: matcher(diagnoses.filter((diagnosis) => diagnosis.rank > 1)),
    hasProcedure: matcher(procedures),
  };
}
