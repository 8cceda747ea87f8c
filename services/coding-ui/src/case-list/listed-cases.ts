import { useMemo } from 'react';
import { useDrafts } from '../drafts/draft-store.ts';
import { useReports } from '../findings/report-store.ts';
import { useView } from '../workbench/view-store.ts';
import { matchCases } from './match-cases.ts';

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
