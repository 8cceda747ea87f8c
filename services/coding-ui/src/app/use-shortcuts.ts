import { useEffect } from 'react';
import { commitTyping, fieldId, isTyping } from '../base/focus.ts';
import { chordOf, KEYS } from '../base/keys.ts';
import { SECTIONS } from '../model/case-layout.ts';
import { travel } from '../model/draft-store.ts';
import { requestDiscard } from '../model/end-session.ts';
import {
  neighbourCase,
  nextCaseWithErrors,
  openCase,
  openCaseList,
  openSection,
  stepThroughFindings,
} from '../model/navigate.ts';
import { useSession } from '../model/session-store.ts';
import { openDialog, useView } from '../model/view-store.ts';

type Actions = Record<string, () => void>;

const VIEWING: Actions = {
  [KEYS.caseList]: openCaseList,
  [KEYS.nextCase]: () => openCase(neighbourCase(1)),
  [KEYS.previousCase]: () => openCase(neighbourCase(-1)),
  [KEYS.nextWithErrors]: () => openCase(nextCaseWithErrors()),
  [KEYS.nextFinding]: () => stepThroughFindings(1),
  [KEYS.previousFinding]: () => stepThroughFindings(-1),
  [KEYS.discard]: requestDiscard,
  [KEYS.help]: () => openDialog({ name: 'shortcuts' }),
  ...Object.fromEntries(SECTIONS.map((section, index) => [`Alt+${index + 1}`, () => openSection(section)])),
};

const EDITING: Actions = {
  [KEYS.addDiagnosis]: () => openSection('coding', fieldId({ block: 'Diagnose' })),
  [KEYS.addProcedure]: () => openSection('coding', fieldId({ block: 'Behandlung' })),
  [KEYS.apply]: () => openDialog({ name: 'review' }),
};

/** While a field holds typed text, these keys are the field's own. */
const HISTORY: Actions = {
  [KEYS.undo]: () => travel(useView.getState().selected, 'undo'),
  [KEYS.redo]: () => travel(useView.getState().selected, 'redo'),
  [KEYS.redoToo]: () => travel(useView.getState().selected, 'redo'),
};

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || document.querySelector('[role="dialog"]')) return;
  const actions = useSession.getState().readOnly ? VIEWING : { ...VIEWING, ...EDITING, ...(!isTyping() && HISTORY) };
  const action = actions[chordOf(event)];
  if (!action) return;
  event.preventDefault();
  commitTyping();
  action();
}

export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
