import { Icon, Note } from '@casebridge/ui';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../base/controls/actions.tsx';
import { hasClient, signIn, signInWithToken } from '../base/sign-in.ts';

function Gate({ title, text, children }: { title: string; text: string; children: ReactNode }): ReactElement {
  return (
    <main className="gate">
      <div className="card stack">
        <span className="brand">
          <Icon name="bridge" />
          Casebridge
        </span>
        <div>
          <h1>{title}</h1>
          <p className="muted">{text}</p>
        </div>
        {children}
      </div>
    </main>
  );
}

export function SignInPage({ problem }: { problem: string | undefined }): ReactElement {
  return (
    <Gate title="Sign in to the console" text="For operators. It shows how results travel, and never case data.">
      {problem && <Note tone="error">{problem}</Note>}
      {hasClient ? (
        <Button label="Sign in" look="primary" onClick={signIn} />
      ) : (
        <Note tone="neutral" icon="lock">
          Set <code>ADMIN_OIDC_CLIENT_ID</code> to sign in at your provider.
        </Note>
      )}
      <details open={!hasClient}>
        <summary>Use an access token</summary>
        <form className="actions" action={(form) => signInWithToken(String(form.get('token')))}>
          <input
            name="token"
            aria-label="An operator’s access token"
            placeholder="eyJhbGciOi…"
            autoComplete="off"
            required
          />
          <Button label="Continue" />
        </form>
      </details>
    </Gate>
  );
}

export function BrokenPage(): ReactElement {
  return (
    <Gate title="This page has failed" text="Deliveries go on regardless. The browser’s console has the error.">
      <Button label="Back to the overview" look="primary" onClick={() => location.assign(location.pathname)} />
    </Gate>
  );
}
