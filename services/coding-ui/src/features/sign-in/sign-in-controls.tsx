import { IconButton, Note } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSession } from '../../model/session-store.ts';
import { signIn, signOut } from './sign-in-flow.ts';

const ERRORS = ['NOT_OWNER', 'FORBIDDEN', 'BLOCKED'] as const;

export function SignInPrompt({ error }: { error: string | undefined }): ReactElement {
  const { t } = useTranslation();
  const known = ERRORS.find((name) => name === error) ?? 'FAILED';
  return (
    <>
      {error && <Note tone="error">{t(`signIn.errors.${known}`)}</Note>}
      <button
        type="button"
        className="button primary"
        onClick={() => signIn({ askAgain: known === 'NOT_OWNER' || known === 'FORBIDDEN' })}
      >
        {t('signIn.action')}
      </button>
    </>
  );
}

export function SignOutButton(): ReactElement | null {
  const { t } = useTranslation();
  const { launchMode, userEmail } = useSession();
  if (launchMode !== 'LOGIN') return null;
  return <IconButton icon="signOut" label={t('signIn.signOut')} hint={userEmail} onClick={signOut} />;
}
