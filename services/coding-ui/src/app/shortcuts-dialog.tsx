import { Modal } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { KEYS } from '../base/keys.ts';
import { SECTIONS } from '../model/case-layout.ts';
import { closeDialog } from '../model/view-store.ts';

const GROUPS = {
  cases: {
    [KEYS.caseList]: 'shortcuts.caseList',
    [KEYS.nextCase]: 'case.next',
    [KEYS.previousCase]: 'case.previous',
    [KEYS.nextWithErrors]: 'shortcuts.nextWithErrors',
    [`Alt+1…${SECTIONS.length}`]: 'shortcuts.section',
  },
  coding: {
    [KEYS.addDiagnosis]: 'coding.icd.add',
    [KEYS.addProcedure]: 'coding.chop.add',
    'Ctrl+V': 'shortcuts.paste',
    [KEYS.catalogue]: 'catalogue.show',
    [KEYS.nextFinding]: 'shortcuts.nextFinding',
    [KEYS.previousFinding]: 'shortcuts.previousFinding',
  },
  row: {
    '↑ ↓': 'shortcuts.changeRow',
    [KEYS.moveUp]: 'coding.moveUp',
    [KEYS.moveDown]: 'coding.moveDown',
    [KEYS.makePrincipal]: 'coding.makePrincipal',
    [KEYS.details]: 'coding.details',
    [KEYS.remove]: 'coding.remove',
    Enter: 'catalogue.children',
    Esc: 'shortcuts.revert',
  },
  session: {
    [KEYS.undo]: 'actions.undo',
    [KEYS.redo]: 'actions.redo',
    [KEYS.apply]: 'actions.apply',
    [KEYS.discard]: 'actions.discard',
    [KEYS.help]: 'shortcuts.title',
  },
} as const;

export function ShortcutsDialog(): ReactElement {
  const { t } = useTranslation();
  return (
    <Modal title={t('shortcuts.title')} size="wide" backLabel={t('actions.back')} onBack={closeDialog}>
      <div className="shortcuts">
        {(['cases', 'coding', 'row', 'session'] as const).map((group) => (
          <section key={group}>
            <h3 className="eyebrow">{t(`shortcuts.groups.${group}`)}</h3>
            <dl>
              {Object.entries(GROUPS[group]).map(([keys, text]) => (
                <div key={keys}>
                  <dt>{t(text)}</dt>
                  <dd>
                    <kbd>{keys}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Modal>
  );
}
