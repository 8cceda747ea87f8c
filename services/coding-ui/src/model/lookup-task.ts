import { createFactStore } from '@casebridge/spiges';
import type { Task } from '@casebridge/ui/scheduler';
import { lookUp } from '../base/api/catalogue-calls.ts';
import { currentLanguage } from '../base/language/language.ts';
import { useCatalogue, useReports } from './report-store.ts';
import { isInPhase } from './session-store.ts';
import { useView } from './view-store.ts';

/** Fetches titles and rule facts: at once for the open case, and for the rest when all cases have been read. */
export const lookupTask: Task = {
  dueAt() {
    if (!isInPhase('working')) return undefined;
    const { reports, isReading } = useReports.getState();
    const lacksFacts = isReading
      ? reports[useView.getState().selected]?.hasAllFacts === false
      : reports.some((report) => !report?.hasAllFacts);
    return lacksFacts || useCatalogue.getState().language !== currentLanguage() ? 0 : undefined;
  },
  async run() {
    const language = currentLanguage();
    const known = useCatalogue.getState();
    const facts = known.language === language ? known.facts : createFactStore();
    const wanted = facts.missing(useReports.getState().reports.flatMap((report) => report?.fall ?? []));
    if (wanted) facts.add(wanted, await lookUp({ ...wanted, language }));
    useCatalogue.setState({ facts, language, lookups: known.lookups + 1 });
  },
};
