import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { scheduler } from '../background/background.ts';
import { Note } from '../controls/note.tsx';
import { casesWhere, useDrafts } from '../drafts/draft-store.ts';
import { useSession } from '../session/session-store.ts';
import { ExpiryWarning } from './expiry-warning.tsx';

export function Banners(): ReactElement {
  const { t } = useTranslation();
  const { offline, readOnly } = useSession();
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
      <ExpiryWarning />
    </div>
  );
}
