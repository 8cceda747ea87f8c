import { Note } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { EndStatus } from '../base/api/api-error.ts';
import { currentLink } from '../base/tab.ts';
import { CaseChanges } from '../features/review/change-list.tsx';
import { isUnsaved } from '../model/case-draft.ts';
import { casesWhere, changedCases, useDrafts } from '../model/draft-store.ts';
import { useSession } from '../model/session-store.ts';
import { MessagePage } from './message-page.tsx';

const ICONS = { COMPLETED: 'done', CANCELLED: 'close', EXPIRED: 'clock' } as const;

function DeliveryNote(): ReactElement | null {
  const { t } = useTranslation();
  const delivery = useSession((session) => session.delivery);
  if (delivery === undefined) return null;
  if (delivery === null) return <Note tone="neutral">{t('delivery.none')}</Note>;
  if (delivery.status === 'DELIVERED') return <Note tone="done">{t('delivery.DELIVERED')}</Note>;
  if (delivery.status === 'PENDING')
    return <Note tone="neutral">{t(delivery.attempts > 0 ? 'delivery.retrying' : 'delivery.PENDING')}</Note>;
  return (
    <Note tone="error">
      {t('delivery.FAILED')}{' '}
      <span className="reference">{t('delivery.reference', { sessionId: currentLink().sessionId })}</span>
    </Note>
  );
}

/** When a session ends under the coder's hands, the work stays on screen, to be entered again. */
function LeftOver({ status }: { status: EndStatus }): ReactElement | null {
  const { t } = useTranslation();
  const state = useDrafts();
  const isApplied = status === 'COMPLETED';
  const indexes = isApplied
    ? casesWhere(state, (draft) => isUnsaved(draft) && draft.xml !== draft.saved.xml)
    : changedCases(state);
  if (indexes.length === 0) return null;
  return (
    <section className="left-over">
      <h2>{t('pages.leftOver')}</h2>
      {indexes.map((index) => (
        <CaseChanges key={index} index={index} since={isApplied ? state.drafts.get(index)?.saved.xml : undefined} />
      ))}
    </section>
  );
}

export function EndedPage({ status }: { status: EndStatus }): ReactElement {
  const { t } = useTranslation();
  return (
    <MessagePage icon={ICONS[status]} title={t(`pages.${status}.title`)} text={t(`pages.${status}.text`)}>
      {status === 'COMPLETED' && <DeliveryNote />}
      <LeftOver status={status} />
    </MessagePage>
  );
}
