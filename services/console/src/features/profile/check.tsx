import type { Answer } from '@casebridge/api-types';
import { Icon, Note } from '@casebridge/ui';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import { api, byId } from '../../base/api.ts';
import { Button } from '../../base/controls/actions.tsx';
import { Status } from '../../base/controls/labels.tsx';
import { Card, Loaded } from '../../base/controls/layout.tsx';
import { inWords } from '../../base/format.ts';
import { Prose } from './profile-form.tsx';

const OUTCOMES = {
  pass: { tone: 'done', text: 'All passed' },
  warn: { tone: 'warning', text: 'Works, with warnings' },
  fail: { tone: 'error', text: 'Does not work yet' },
} as const;

function Steps({ steps }: Answer<'checkProfile'>): ReactElement {
  return (
    <ul className="items">
      {[...steps.entries()].map(([position, { step, outcome, message, remedy }]) => (
        <li key={position} className={OUTCOMES[outcome].tone}>
          <Icon name={OUTCOMES[outcome].tone} label={outcome} />
          <b className="step">{inWords(step)}</b>
          <div>
            {message}
            {remedy && (
              <small>
                <Prose text={remedy} />
              </small>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}

/** Runs once by itself. It calls the hospital's servers and is audited, so it is never polled. */
export function Check({ id, token: firstToken = '' }: { id: string; token?: string }): ReactElement {
  const [token, setToken] = useState(firstToken);
  const [sendTestEvent, setSendTestEvent] = useState(false);
  const check = useMutation({
    async mutationFn() {
      const body = { token: token.trim() || undefined, sendTestEvent };
      return (await api.POST('/integration-profiles/{id}/check', { ...byId(id), body })).data;
    },
  });
  useEffect(() => check.mutate(), [check.mutate]);
  return (
    <Card title="Connection check" tools={check.data && <Status {...OUTCOMES[check.data.outcome]} />}>
      {check.error ? (
        <Note tone="error">{check.error.message}</Note>
      ) : (
        <Loaded query={check}>{(report) => <Steps {...report} />}</Loaded>
      )}
      <div className="card-foot">
        <input
          aria-label="A coder’s access token to try"
          placeholder="A coder’s access token to try (optional)"
          autoComplete="off"
          value={token}
          onChange={(event) => setToken(event.target.value)}
        />
        <label className="choice">
          <input type="checkbox" checked={sendTestEvent} onChange={(event) => setSendTestEvent(event.target.checked)} />
          Send a test event
        </label>
        <Button label="Check again" icon="redo" isBusy={check.isPending} onClick={check.mutate} />
      </div>
    </Card>
  );
}
