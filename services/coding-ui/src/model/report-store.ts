import {
  type CaseFacts,
  countMisspelt,
  createFactStore,
  type FactStore,
  type Finding,
  type Language,
  readCase,
  type SpigesCase,
} from '@casebridge/spiges';
import { checkCase, compareCases, inWorkingOrder } from '@casebridge/spiges/checks';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { useDrafts, xmlOf } from './draft-store.ts';
import { useSession } from './session-store.ts';
import { useView } from './view-store.ts';

interface Catalogue {
  facts: FactStore;
  /** That of the titles in `facts`; it trails a switch of language until the new titles are here. */
  language: Language | undefined;
  /** Counts lookups, since `facts` grows in place. */
  lookups: number;
}

export const useCatalogue = create<Catalogue>(() => ({ facts: createFactStore(), language: undefined, lookups: 0 }));

/** All that the page shows of one text of a case. */
export interface CaseReport {
  xml: string;
  fall: SpigesCase;
  facts: CaseFacts;
  /** Until then, the rules that need a catalogue are silent. */
  hasAllFacts: boolean;
  findings: Finding[];
  /** The findings less the repeats among the costs: one habit of a HIS can mark hundreds of invoices. */
  listed: (Finding & { repeats?: number })[];
  /** Those of the findings that come of comparing the case with the others. */
  compared: Finding[];
  /** How many of its codes are written with dots or marks. */
  misspelt: number;
  errors: number;
  warnings: number;
}

function counted(findings: Finding[]): Pick<CaseReport, 'findings' | 'listed' | 'errors' | 'warnings'> {
  const errors = findings.filter((finding) => finding.severity === 'error').length;
  const alike = Map.groupBy(findings, (finding) =>
    finding.group === 'costs' ? `${finding.rule} ${finding.field.attribute}` : finding,
  );
  const listed = [...alike.values()].flatMap(([first, ...rest]) =>
    first && rest.length > 0 ? { ...first, repeats: rest.length } : (first ?? []),
  );
  return { findings, listed, errors, warnings: findings.length - errors };
}

function reportOn(xml: string, store: FactStore, earlier?: CaseReport): CaseReport {
  const fall = earlier?.xml === xml ? earlier.fall : readCase(xml);
  const facts = store.factsFor(fall);
  const findings = checkCase(fall, facts, useSession.getState());
  const hasAllFacts = store.missing([fall]) === null;
  return { xml, fall, facts, hasAllFacts, compared: [], misspelt: countMisspelt(fall), ...counted(findings) };
}

interface Reports {
  /** By case index; undefined until the case has been read. */
  reports: readonly (CaseReport | undefined)[];
  isReading: boolean;
}

export const useReports = create<Reports>(() => ({ reports: [], isReading: false }));

/** Thousands of cases are read in slices, so that typing never waits for them. */
const SLICE_MS = 20;

const madeWith = new WeakMap<CaseReport, Catalogue | undefined>();
let nextSlice: ReturnType<typeof setTimeout> | undefined;

function isCurrent(report: CaseReport | undefined, xml: string, catalogue: Catalogue): boolean {
  if (report?.xml !== xml) return false;
  const used = madeWith.get(report);
  return used === catalogue || (report.hasAllFacts && used?.facts === catalogue.facts);
}

/** An edit in one case can give another a finding, or take it away. */
function compareAll(reports: (CaseReport | undefined)[]): void {
  const compare = compareCases(useSession.getState());
  for (const [index, report] of reports.entries()) {
    if (!report) continue;
    const compared = compare(report.fall);
    if (compared.length + report.compared.length === 0 || JSON.stringify(compared) === JSON.stringify(report.compared))
      continue;
    const own = report.findings.filter((finding) => !report.compared.includes(finding));
    const updated = { ...report, compared, ...counted(own.concat(compared).sort(inWorkingOrder)) };
    madeWith.set(updated, madeWith.get(report));
    reports[index] = updated;
  }
}

function refresh(): void {
  clearTimeout(nextSlice);
  const drafts = useDrafts.getState();
  const catalogue = useCatalogue.getState();
  const before = useReports.getState().reports;
  const stale = [...drafts.originals.keys()].filter(
    (index) => !isCurrent(before[index], xmlOf(drafts, index), catalogue),
  );
  if (stale.length === 0) return;

  const { selected } = useView.getState();
  const queue = stale.includes(selected) ? [selected, ...stale.filter((index) => index !== selected)] : stale;
  const reports = drafts.originals.map((_, index) => before[index]);
  const deadline = performance.now() + SLICE_MS;
  const isReading = queue.some((index, done) => {
    if (done > 0 && performance.now() > deadline) return true;
    const report = reportOn(xmlOf(drafts, index), catalogue.facts, before[index]);
    madeWith.set(report, catalogue);
    reports[index] = report;
    return false;
  });
  if (isReading) nextSlice = setTimeout(refresh);
  else compareAll(reports);
  useReports.setState({ reports, isReading });
}

/** The open case's report is always current; the others follow within moments. */
export function keepReportsCurrent(): void {
  useDrafts.subscribe((now, before) => now.drafts !== before.drafts && refresh());
  useView.subscribe((now, before) => now.selected !== before.selected && refresh());
  useCatalogue.subscribe(refresh);
}

export function openReport(): CaseReport | undefined {
  return useReports.getState().reports[useView.getState().selected];
}

/** Renders again only when the part that `pick` takes has changed: a long case has a thousand fields. */
export function useOpenReport<Part>(pick: (report: CaseReport | undefined) => Part): Part {
  const selected = useView((view) => view.selected);
  return useReports(useShallow(({ reports }) => pick(reports[selected])));
}
