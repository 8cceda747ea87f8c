import type { Section } from '../case/sections.ts';
import { listedCases } from '../case-list/listed-cases.ts';
import { useReports } from '../findings/report-store.ts';
import { CASE_LIST_ID, CASE_SEARCH_ID, changeAndFocus, fieldId, SECTION_ID } from './focus.ts';
import { useView } from './view-store.ts';

const FIRST_CODE_ID = fieldId({ block: 'Diagnose', index: 0, attribute: 'diagnose_kode' });

export function selectCase(selected: number): void {
  if (selected !== useView.getState().selected) useView.setState({ selected, unfolded: undefined, visited: undefined });
}

export function openCase(index: number | undefined): void {
  if (index === undefined) return;
  const show = (): void => {
    selectCase(index);
    useView.setState({ listInFront: false, dialog: undefined });
  };
  changeAndFocus(show, FIRST_CODE_ID, fieldId({ block: 'Diagnose' }), SECTION_ID);
}

/** Follows the list as it is searched and filtered. */
export function neighbourCase(step: 1 | -1): number | undefined {
  const { selected } = useView.getState();
  const listed = listedCases();
  return step === 1 ? listed.find((index) => index > selected) : listed.findLast((index) => index < selected);
}

/** Looks onward from the open case, and then from the top. */
export function nextCaseWithErrors(): number | undefined {
  const faulty = useReports.getState().reports.flatMap((report, index) => (report?.errors ? [index] : []));
  return faulty.find((index) => index > useView.getState().selected) ?? faulty[0];
}

export function openCaseList(): void {
  changeAndFocus(() => useView.setState({ listInFront: true }), CASE_SEARCH_ID, CASE_LIST_ID);
}

export function openSection(section: Section, ...focusIds: string[]): void {
  changeAndFocus(() => useView.setState({ section, listInFront: false }), ...focusIds, SECTION_ID);
}
