import { makePrincipal, moveBlock, removeBlock } from '@casebridge/spiges';
import { changeAndFocus, fieldId } from '../../../base/focus.ts';
import { type CodedList, FOLDED_ATTRIBUTES } from '../../../model/case-layout.ts';
import { type Entry, withCodeReplaced, withCodesAppended } from '../../../model/code-edits.ts';
import { openReport } from '../../../model/report-store.ts';
import { editOpenCase, useView } from '../../../model/view-store.ts';

function lengthOf(list: CodedList): number {
  return openReport()?.fall.blocks[list.block].length ?? 0;
}

function codeFieldId({ block, codeAttribute }: CodedList, index: number): string {
  return fieldId({ block, index, attribute: codeAttribute });
}

export function appendCodes(list: CodedList, entry: Entry): void {
  editOpenCase((xml) => withCodesAppended(xml, list, entry));
}

export function replaceCode(list: CodedList, index: number, entry: Entry): void {
  editOpenCase((xml) => withCodeReplaced(xml, list, index, entry));
}

/** Changes the order of the rows; the focus goes to the row at `index` afterwards. */
function reorder(list: CodedList, index: number, change: (xml: string) => string): void {
  const apply = (): void => {
    useView.setState({ unfolded: undefined });
    editOpenCase(change);
  };
  changeAndFocus(apply, codeFieldId(list, index), fieldId({ block: list.block }));
}

export function moveRow(list: CodedList, from: number, step: 1 | -1): void {
  const to = from + step;
  if (to >= 0 && to < lengthOf(list)) reorder(list, to, (xml) => moveBlock(xml, list.block, from, to));
}

export function makeRowPrincipal(list: CodedList, index: number): void {
  reorder(list, 0, (xml) => makePrincipal(xml, index));
}

export function removeRow(list: CodedList, index: number): void {
  reorder(list, index, (xml) => removeBlock(xml, { block: list.block, index }));
}

export function toggleDetails(list: CodedList, index: number): void {
  const unfolded = useView.getState().unfolded === index ? undefined : index;
  const firstDetail = fieldId({ block: list.block, index, attribute: FOLDED_ATTRIBUTES[0] });
  changeAndFocus(() => useView.setState({ unfolded }), firstDetail, codeFieldId(list, index));
}

/** Up and down run through the code fields of both lists, and the fields that add to them. */
export function focusNeighbourCode(from: HTMLInputElement, step: 1 | -1): void {
  const fields = [...document.querySelectorAll<HTMLInputElement>('.code-field input')];
  const next = fields[fields.indexOf(from) + step];
  next?.focus();
  next?.select();
}
