import { Modal } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { resolveConflict, useDrafts } from '../../model/draft-store.ts';
import { selectCase } from '../../model/navigate.ts';
import { ChangeList } from './change-list.tsx';

/** No button has the focus: the dialog may open in the middle of typing, and a stray Enter must decide nothing. */
export function ConflictDialog({ index }: { index: number }): ReactElement | null {
  const { t } = useTranslation();
  const draft = useDrafts((state) => state.drafts.get(index));
  const fallId = useDrafts((state) => state.originals[index]?.fallId);
  if (!draft?.conflict) return null;

  function keep(version: 'mine' | 'theirs'): void {
    resolveConflict(index, version);
    selectCase(index);
  }

  const actions = (
    <>
      <button type="button" className="button" onClick={() => keep('mine')}>
        {t('conflict.keepMine')}
      </button>
      <button type="button" className="button" onClick={() => keep('theirs')}>
        {t('conflict.takeTheirs')}
      </button>
    </>
  );
  return (
    <Modal title={t('conflict.title', { fallId })} description={t('conflict.text')} size="wide" actions={actions}>
      <section className="case-changes">
        <h3>{t('conflict.mine')}</h3>
        <ChangeList before={draft.saved.xml} after={draft.xml} />
      </section>
      <section className="case-changes">
        <h3>{t('conflict.theirs')}</h3>
        <ChangeList before={draft.saved.xml} after={draft.conflict.xml} />
      </section>
    </Modal>
  );
}
