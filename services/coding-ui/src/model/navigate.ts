import type { Finding } from '@casebridge/spiges';
import { CASE_LIST_ID, CASE_SEARCH_ID, changeAndFocus, fieldId, SECTION_ID } from '../base/focus.ts';
import { FOLDED_ATTRIBUTES, listOf, type Section, sectionOf } from './case-layout.ts';
import { listedCases } from './case-search.ts';
import { findingKey } from './field-marks.ts';
import { openReport, useReports } from './report-store.ts';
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

export function goToFinding(finding: Finding | undefined): void {
  if (!finding) return;
  const key = findingKey(finding);
  const position = openReport()?.listed.map(findingKey).indexOf(key) ?? 0;
  const { field } = finding;
  const { block, index, surgeon, attribute = '' } = field;
  const isFolded =
    block === 'Behandlung' &&
    (surgeon !== undefined || FOLDED_ATTRIBUTES.includes(attribute) || attribute.startsWith('op_'));
  useView.setState({ visited: { key, position }, ...(isFolded && { unfolded: index }) });
  const code = listOf(block)?.codeAttribute;
  const nearby = [{ block, index, attribute: code }, { block, index }, { block }];
  // A finding about a whole row leads to its code, where the row's shortcuts and typing both work.
  openSection(sectionOf(block), ...[...(field.attribute ? [field] : []), ...nearby].map(fieldId));
}

/** When the last one visited has been mended, the one that took its place is the next. */
export function stepThroughFindings(step: 1 | -1): void {
  const findings = openReport()?.listed ?? [];
  const { visited } = useView.getState();
  const stillAt = findings.findIndex((finding) => findingKey(finding) === visited?.key);
  const target = stillAt >= 0 ? stillAt + step : (visited?.position ?? 0) + Math.min(step, 0);
  goToFinding(findings.at(target % findings.length));
}
