import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '../controls/icon-button.tsx';
import { useSession } from '../session/session-store.ts';
import { signOut } from './sign-in-flow.ts';

export function SignOutButton(): ReactElement | null {
  const { t } = useTranslation();
  const { launchMode, userEmail } = useSession();
  if (launchMode !== 'LOGIN') return null;
  return <IconButton icon="signOut" label={t('signIn.signOut')} hint={userEmail ?? undefined} onClick={signOut} />;
}
