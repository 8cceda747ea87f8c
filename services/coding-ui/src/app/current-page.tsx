import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SignInPrompt } from '../features/sign-in/sign-in-controls.tsx';
import { useSession } from '../model/session-store.ts';
import { EndedPage } from './ended-page.tsx';
import { MessagePage } from './message-page.tsx';
import { Workbench } from './workbench.tsx';

const ICONS = { badLink: 'link', forbidden: 'lock', broken: 'error', unreachable: 'offline' } as const;

export function TroublePage({ name }: { name: keyof typeof ICONS }): ReactElement {
  const { t } = useTranslation();
  return <MessagePage icon={ICONS[name]} title={t(`pages.${name}.title`)} text={t(`pages.${name}.text`)} />;
}

export function CurrentPage(): ReactElement {
  const { t } = useTranslation();
  const { phase, offline } = useSession();
  switch (phase.name) {
    case 'working':
      return <Workbench />;
    case 'ended':
      return <EndedPage status={phase.status} />;
    case 'signIn':
      return (
        <MessagePage key="signIn" icon="lock" title={t('signIn.title')} text={t('signIn.text')}>
          <SignInPrompt error={phase.error} />
        </MessagePage>
      );
    case 'opening':
      return offline ? (
        <TroublePage name="unreachable" />
      ) : (
        <MessagePage icon="bridge" title={t('pages.opening.title')} />
      );
    default:
      return <TroublePage name={phase.name} />;
  }
}
