import type { Finding } from '@casebridge/spiges';
import { sectionOf } from '../case/sections.ts';
import { FOLDED_ATTRIBUTES, listOf } from '../coding/lists.ts';
import { fieldId } from '../workbench/focus.ts';
import { openSection } from '../workbench/navigate.ts';
import { useView } from '../workbench/view-store.ts';
import { findingKey } from './finding-key.ts';
import { openReport } from './report-store.ts';

export function goToFinding(finding: Finding | undefined): void {
  if (!finding) return;
  const key = findingKey(finding);
  const position = openReport()?.findings.map(findingKey).indexOf(key) ?? 0;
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
  const findings = openReport()?.findings ?? [];
  const { visited } = useView.getState();
  const stillAt = findings.findIndex((finding) => findingKey(finding) === visited?.key);
  const target = stillAt >= 0 ? stillAt + step : (visited?.position ?? 0) + Math.min(step, 0);
  goToFinding(findings.at(target % findings.length));
}
