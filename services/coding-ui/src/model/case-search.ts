import { normalizeCode } from '@casebridge/spiges';
import { formatSwissDay, parseSwissDate } from '@casebridge/spiges/fields';
import { useMemo } from 'react';
import { LISTS } from './case-layout.ts';
import { type OriginalCase, useDrafts } from './draft-store.ts';
import { type CaseReport, useReports } from './report-store.ts';
import type { CaseFilter } from './view-store.ts';
import { useView } from './view-store.ts';

interface CaseQuery {
  search: string;
  filter: CaseFilter;
}

const searchTexts = new WeakMap<CaseReport, string>();

function searchTextOf(report: CaseReport): string {
  const { fall, facts } = report;
  const codes = Object.values(LISTS).flatMap(({ block, codeAttribute }) =>
    fall.blocks[block].map(({ attributes }) => normalizeCode(attributes[codeAttribute] ?? '')),
  );
  const stay = fall.blocks.Administratives[0]?.attributes;
  const days = [stay?.eintrittsdatum, stay?.austrittsdatum].map((date) => formatSwissDay(date ?? ''));
  return ['', ...codes, ...days, facts.icd?.find(codes[0] ?? '')?.title].join(' ').toUpperCase();
}

function cachedSearchText(report: CaseReport | undefined): string {
  if (!report) return '';
  const text = searchTexts.get(report) ?? searchTextOf(report);
  searchTexts.set(report, text);
  return text;
}

/** A word matches as typed, as the start of a code with or without dots, or as a day such as 7.1.26. */
function spellingsOf(word: string): string[] {
  const day = word.includes('.') ? parseSwissDate(word, 'hour') : undefined;
  return [word, ...(normalizeCode(word) ? [` ${normalizeCode(word)}`] : []), ...(day ? [formatSwissDay(day)] : [])];
}

/** The indexes of the cases that pass the filter and match every word of the search. */
function matchCases(
  originals: OriginalCase[],
  reports: readonly (CaseReport | undefined)[],
  { search, filter }: CaseQuery,
): number[] {
  const words = search.toUpperCase().split(/\s+/).filter(Boolean).map(spellingsOf);
  return originals.flatMap(({ fallId, burnr, xml }, index) => {
    const report = reports[index];
    if (filter === 'errors' && !report?.errors) return [];
    if (filter === 'changed' && (!report || report.xml === xml)) return [];
    if (words.length === 0) return index;
    const text = `${fallId} ${burnr}`.toUpperCase() + cachedSearchText(report);
    return words.every((spellings) => spellings.some((spelling) => text.includes(spelling))) ? index : [];
  });
}

export function listedCases(): number[] {
  return matchCases(useDrafts.getState().originals, useReports.getState().reports, useView.getState());
}

export function useListedCases(): number[] {
  const originals = useDrafts((drafts) => drafts.originals);
  const reports = useReports((state) => state.reports);
  const search = useView((view) => view.search);
  const filter = useView((view) => view.filter);
  return useMemo(() => matchCases(originals, reports, { search, filter }), [originals, reports, search, filter]);
}
