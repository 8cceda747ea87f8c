import { Note } from '@casebridge/ui';
import { type ReactElement, useEffect, useReducer, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { serverNow } from '../base/api/request.ts';
import { scheduler } from '../base/tab.ts';
import { EarlierDraftBanner } from '../features/review/earlier-draft.tsx';
import { sent } from '../model/case-draft.ts';
import { casesWhere, hasUnsaved, updateDraft, useDrafts } from '../model/draft-store.ts';
import { useSession } from '../model/session-store.ts';
import { useView } from '../model/view-store.ts';

const WARN_MINUTES = 10;
const TICK_MS = 5000;

function useMinutesLeft(expiresAt: number): number {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return Math.max(1, Math.round((expiresAt - serverNow()) / 60_000));
}

function ExpiryWarning(): ReactElement | null {
  const { t } = useTranslation();
  const { expiresAt, readOnly } = useSession();
  const isSaving = useDrafts(hasUnsaved);
  const [triedAt, setTriedAt] = useState<number>();
  const count = useMinutesLeft(expiresAt);
  if (count > WARN_MINUTES) return null;
  // A session cannot be kept open for ever; when a save moved nothing, it has reached its limit.
  const isAtLimit = triedAt === expiresAt && !isSaving;

  /** Any save moves the expiry ahead, so the open case is marked as due for one. */
  function extend(): void {
    setTriedAt(expiresAt);
    updateDraft(useView.getState().selected, sent);
  }

  const action = !readOnly && !isAtLimit && (
    <button type="button" className="button small" onClick={extend}>
      {t('banner.extend')}
    </button>
  );
  return (
    <Note tone="warning" icon="clock" action={action}>
      {t('banner.expiry', { count })} {isAtLimit && t('banner.applyInTime')}
    </Note>
  );
}

export function Banners(): ReactElement {
  const { t } = useTranslation();
  const { offline, readOnly, isApplyLost } = useSession();
  const state = useDrafts();
  const fallIdOf = (index: number): string | undefined => state.originals[index]?.fallId;
  const retry = (
    <button type="button" className="button small" onClick={scheduler.retryNow}>
      {t('actions.retry')}
    </button>
  );
  const dismiss = (
    <button type="button" className="button small" onClick={() => useDrafts.setState({ updatedElsewhere: [] })}>
      {t('actions.dismiss')}
    </button>
  );
  return (
    <div className="banners">
      {offline && (
        <Note tone="warning" icon="offline" action={retry}>
          {t(readOnly ? 'pages.unreachable.text' : 'banner.offline')}
        </Note>
      )}
      {casesWhere(state, (draft) => draft.refusal).map((index) => (
        <Note key={index} tone="error">
          {t('banner.refused', { fallId: fallIdOf(index), reason: state.drafts.get(index)?.refusal })}
        </Note>
      ))}
      {state.updatedElsewhere.length > 0 && (
        <Note tone="neutral" icon="redo" action={dismiss}>
          {t('banner.updated', { cases: state.updatedElsewhere.map(fallIdOf).join(', ') })}
        </Note>
      )}
      {isApplyLost && <Note tone="error">{t('banner.applyLost')}</Note>}
      {!readOnly && <EarlierDraftBanner />}
      <ExpiryWarning />
    </div>
  );
}
