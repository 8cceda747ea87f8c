import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon, type IconName } from '../controls/icon.tsx';
import { casesWhere, type Drafts, hasUnsaved, useDrafts } from '../drafts/draft-store.ts';
import { useSession } from '../session/session-store.ts';

const ICONS = {
  saved: 'check',
  saving: 'clock',
  offline: 'offline',
  conflict: 'warning',
  refused: 'error',
} satisfies Record<string, IconName>;

function stateOf(drafts: Drafts, offline: boolean): keyof typeof ICONS {
  if (casesWhere(drafts, (draft) => draft.conflict).length > 0) return 'conflict';
  if (casesWhere(drafts, (draft) => draft.refusal).length > 0) return 'refused';
  if (offline) return 'offline';
  return hasUnsaved(drafts) ? 'saving' : 'saved';
}

export function SaveState(): ReactElement {
  const { t } = useTranslation();
  const offline = useSession((session) => session.offline);
  const state = useDrafts((drafts) => stateOf(drafts, offline));
  return (
    <span className="save-state" role="status" data-state={state}>
      <Icon name={ICONS[state]} />
      {t(`save.${state}`)}
    </span>
  );
}
