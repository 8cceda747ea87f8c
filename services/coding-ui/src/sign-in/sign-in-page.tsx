import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../controls/note.tsx';
import { MessagePage } from '../pages/message-page.tsx';
import { signIn } from './sign-in-flow.ts';

const ERRORS = ['NOT_OWNER', 'FORBIDDEN', 'BLOCKED'] as const;

export function SignInPage({ error }: { error: string | undefined }): ReactElement {
  const { t } = useTranslation();
  const known = ERRORS.find((name) => name === error) ?? 'FAILED';
  return (
    <MessagePage icon="lock" title={t('signIn.title')} text={t('signIn.text')}>
      {error && <Note tone="error">{t(`signIn.errors.${known}`)}</Note>}
      <button
        type="button"
        className="button primary"
        onClick={() => signIn({ askAgain: known === 'NOT_OWNER' || known === 'FORBIDDEN' })}
      >
        {t('signIn.action')}
      </button>
    </MessagePage>
  );
}
