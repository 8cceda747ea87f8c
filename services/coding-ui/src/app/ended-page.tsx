import { Note } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { EndStatus } from '../base/api/api-error.ts';
import { useSwissTime } from '../base/language/use-swiss-time.ts';
import { currentLink } from '../base/tab.ts';
import { CaseChanges } from '../features/review/change-list.tsx';
import { useLeftOver } from '../model/left-over.ts';
import { useSession } from '../model/session-store.ts';
import { MessagePage } from './message-page.tsx';

const ICONS = { COMPLETED: 'done', CANCELLED: 'close', EXPIRED: 'clock', overtaken: 'warning' } as const;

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

function LeftOver(): ReactElement {
  const { t } = useTranslation();
  const swissTime = useSwissTime();
  const { cases, keptUntil } = useLeftOver();
  return (
    <>
      <Note tone={keptUntil ? 'neutral' : 'warning'}>
        {keptUntil ? t('pages.leftOverKept', { time: swissTime(keptUntil) }) : t('pages.leftOverOnlyHere')}
      </Note>
      {cases.length > 0 && (
        <section className="left-over">
          <h2>{t('pages.leftOver')}</h2>
          {cases.map(({ index, before, after }) => (
            <CaseChanges key={index} before={before} after={after} />
          ))}
        </section>
      )}
    </>
  );
}

export function EndedPage({ status }: { status: EndStatus }): ReactElement | null {
  const { t } = useTranslation();
  const { knowledge, ownEnding, isWorkLeft } = useLeftOver();
  // Until then it might say "applied" of work that was not.
  if (knowledge === 'none' && ownEnding !== 'done') return null;
  const name = status === 'COMPLETED' && (isWorkLeft || ownEnding === 'overtaken') ? 'overtaken' : status;
  return (
    <MessagePage icon={ICONS[name]} title={t(`pages.${name}.title`)} text={t(`pages.${name}.text`)}>
      {name === 'COMPLETED' && <DeliveryNote />}
      {isWorkLeft && <LeftOver />}
    </MessagePage>
  );
}
