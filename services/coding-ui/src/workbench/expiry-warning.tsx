import { type ReactElement, useEffect, useReducer, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { serverNow } from '../api/request.ts';
import { Note } from '../controls/note.tsx';
import { sent } from '../drafts/case-draft.ts';
import { hasUnsaved, updateDraft, useDrafts } from '../drafts/draft-store.ts';
import { useSession } from '../session/session-store.ts';
import { useView } from './view-store.ts';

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

export function ExpiryWarning(): ReactElement | null {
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
