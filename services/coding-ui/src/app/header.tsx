import { Icon, IconButton, type IconName } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { KEYS } from '../base/keys.ts';
import { SignOutButton } from '../features/sign-in/sign-in-controls.tsx';
import { casesWhere, type Drafts, hasUnsaved, travel, useDrafts } from '../model/draft-store.ts';
import { requestDiscard } from '../model/end-session.ts';
import { useSession } from '../model/session-store.ts';
import { openDialog, useView } from '../model/view-store.ts';
import { DisplaySwitches } from './display-switches.tsx';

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

function SaveState(): ReactElement {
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

function UndoButtons(): ReactElement {
  const { t } = useTranslation();
  const selected = useView((view) => view.selected);
  const history = useDrafts((drafts) => drafts.histories.get(selected));
  return (
    <>
      <IconButton
        icon="undo"
        label={t('actions.undo')}
        hint={KEYS.undo}
        disabled={!history?.past.length}
        onClick={() => travel(selected, 'undo')}
      />
      <IconButton
        icon="redo"
        label={t('actions.redo')}
        hint={KEYS.redo}
        disabled={!history?.future.length}
        onClick={() => travel(selected, 'redo')}
      />
    </>
  );
}

export function Header(): ReactElement {
  const { t } = useTranslation();
  const { instanceId, readOnly } = useSession();
  return (
    <header className="header">
      <h1 className="brand">
        <Icon name="bridge" />
        <span>Casebridge</span>
      </h1>
      <span className="instance" title={instanceId}>
        {instanceId}
      </span>
      {readOnly && <span className="badge">{t('header.readOnly')}</span>}
      <div className="header-tools">
        {!readOnly && <SaveState />}
        {!readOnly && <UndoButtons />}
        <DisplaySwitches />
        <IconButton
          icon="keyboard"
          label={t('shortcuts.title')}
          hint={KEYS.help}
          onClick={() => openDialog({ name: 'shortcuts' })}
        />
        <SignOutButton />
      </div>
      <button type="button" className="button" title={KEYS.discard} onClick={requestDiscard}>
        {t(readOnly ? 'actions.close' : 'actions.discard')}
      </button>
      {!readOnly && (
        <button
          type="button"
          className="button primary"
          title={KEYS.apply}
          onClick={() => openDialog({ name: 'review' })}
        >
          {t('actions.apply')}
        </button>
      )}
    </header>
  );
}
