import { type BlockRef, setAttributes } from '@casebridge/spiges';
import { editCase } from '../drafts/draft-store.ts';
import { useSession } from '../session/session-store.ts';
import { useView } from './view-store.ts';

export function editOpenCase(change: (xml: string) => string): void {
  if (!useSession.getState().readOnly) editCase(useView.getState().selected, change);
}

/** An empty value removes the attribute. */
export function setField(ref: BlockRef, attribute: string, value: string): void {
  editOpenCase((xml) => setAttributes(xml, ref, { [attribute]: value }));
}
