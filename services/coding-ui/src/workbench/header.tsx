import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { DisplaySwitches } from '../controls/display-switches.tsx';
import { Icon } from '../controls/icon.tsx';
import { IconButton } from '../controls/icon-button.tsx';
import { travel, useDrafts } from '../drafts/draft-store.ts';
import { KEYS } from '../keyboard/keys.ts';
import { requestDiscard } from '../review/request-discard.ts';
import { useSession } from '../session/session-store.ts';
import { SignOutButton } from '../sign-in/sign-out-button.tsx';
import { SaveState } from './save-state.tsx';
import { openDialog, useView } from './view-store.ts';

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
