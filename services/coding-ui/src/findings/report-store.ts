import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { type Catalogue, useCatalogue } from '../catalogue/catalogue-store.ts';
import { useDrafts, xmlOf } from '../drafts/draft-store.ts';
import { useView } from '../workbench/view-store.ts';
import { type CaseReport, reportOn } from './case-report.ts';

interface Reports {
  /** By case index; undefined until the case has been read. */
  reports: readonly (CaseReport | undefined)[];
  isReading: boolean;
}

export const useReports = create<Reports>(() => ({ reports: [], isReading: false }));

/** Thousands of cases are read in slices, so that typing never waits for them. */
const SLICE_MS = 20;

const madeWith = new WeakMap<CaseReport, Catalogue>();
let nextSlice: ReturnType<typeof setTimeout> | undefined;

function isCurrent(report: CaseReport | undefined, xml: string, catalogue: Catalogue): boolean {
  if (report?.xml !== xml) return false;
  const used = madeWith.get(report);
  return used === catalogue || (report.hasAllFacts && used?.facts === catalogue.facts);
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
