import type { Answer, Body } from '@casebridge/api-types';
import { Note } from '@casebridge/ui';
import { useMutation } from '@tanstack/react-query';
import { type FormEvent, type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { api } from '../../base/api.ts';
import { Button } from '../../base/controls/actions.tsx';
import { ShownOnce } from '../../base/controls/labels.tsx';
import { Card, Loaded, Page } from '../../base/controls/layout.tsx';
import { useApiDocument } from '../../model/api-document.ts';
import type { Field } from '../../model/profile-fields.ts';
import { Check } from './check.tsx';
import { ConnectorToken } from './connector-token.tsx';
import { FieldRow, SaveBar, useProfileForm } from './profile-form.tsx';

const STEPS = ['Paste a token', 'Review and save', 'Check'];

/** What no token tells, and nearly every hospital needs. */
const ASKED_FOR = ['name', 'webhookTransport', 'webhookUrl', 'frameAncestors'];

type Created = Answer<'createProfile'>;

interface ReviewProps {
  proposal: Answer<'proposeProfile'>;
  fields: Field[];
  onBack(): void;
  onCreated(profile: Created | undefined): void;
}

function Review({ proposal: { profile, reasons, warnings }, fields, onBack, onCreated }: ReviewProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const form = useProfileForm(fields, profile, async (values) => {
    const body = { ...profile, ...values } as Body<'createProfile'>;
    onCreated((await api.POST('/integration-profiles', { body })).data);
  });
  const rows = (belongs: (name: string) => boolean): ReactElement[] =>
    fields
      .filter(({ name }) => belongs(name))
      .map((field) => (
        <FieldRow key={field.name} field={field} form={form}>
          <small>{reasons[field.name]}</small>
        </FieldRow>
      ));
  const toggle = <Button label={showsAll ? 'Hide' : 'Show'} look="small" onClick={() => setShowsAll(!showsAll)} />;
  return (
    <form className="stack" onSubmit={form.submit}>
      {warnings.map(({ message, remedy }) => (
        <Note key={message} tone="warning">
          <b>{message}</b>
          {remedy}
        </Note>
      ))}
      <Card title="Ask the hospital">{rows((name) => ASKED_FOR.includes(name))}</Card>
      <Card title="Read from the token">{rows((name) => name in profile && !ASKED_FOR.includes(name))}</Card>
      <Card title="All other settings" tools={toggle}>
        {rows(
          (name) =>
            !(name in profile || ASKED_FOR.includes(name)) && (showsAll || name in form.problems || name in form.edits),
        )}
      </Card>
      <SaveBar form={form}>
        <span>Nothing is saved yet</span>
        <Button label="Back" onClick={onBack} />
        <Button label="Save and check" look="primary" isBusy={form.isBusy} />
      </SaveBar>
    </form>
  );
}

export function ConnectPage(): ReactElement {
  const apiDocument = useApiDocument();
  const [token, setToken] = useState('');
  const [created, setCreated] = useState<Created>();
  const propose = useMutation({
    mutationFn: async () => (await api.POST('/integration-profiles/propose', { body: { token } })).data,
  });
  const proposal = propose.data;
  const step = created ? 2 : proposal ? 1 : 0;

  function submit(event: FormEvent): void {
    event.preventDefault();
    propose.mutate();
  }

  const visit = created && (
    <Link className="button primary" href={`/hospitals/${created.id}`}>
      Go to the hospital
    </Link>
  );
  return (
    <Page
      title={created ? `${created.name} is saved` : 'Connect a hospital'}
      parent={{ name: 'Overview', href: '/' }}
      actions={visit}
    >
      <ol className="steps">
        {STEPS.map((name, position) => (
          <li key={name} aria-current={position === step ? 'step' : undefined} data-done={position < step}>
            {name}
          </li>
        ))}
      </ol>
      {step === 0 && (
        <Card title="An access token of one of its coders">
          <form className="card-body stack" onSubmit={submit}>
            <p className="muted">
              It may be bare, a header line or a whole curl command. The settings are read from it; it is never stored
              or logged.
            </p>
            <textarea
              className="longText"
              aria-label="Access token"
              placeholder="eyJhbGciOi…"
              required
              spellCheck={false}
              value={token}
              onChange={(event) => setToken(event.target.value)}
            />
            {propose.error && <Note tone="error">{propose.error.message}</Note>}
            <Button label="Propose settings" look="primary" isBusy={propose.isPending} />
          </form>
        </Card>
      )}
      {proposal && !created && (
        <Loaded query={apiDocument}>
          {({ fields }) => <Review proposal={proposal} fields={fields} onBack={propose.reset} onCreated={setCreated} />}
        </Loaded>
      )}
      {created?.webhookSecret && <ShownOnce name="webhook secret" value={created.webhookSecret} />}
      {created?.webhookTransport === 'CONNECTOR' && <ConnectorToken id={created.id} />}
      {created && <Check id={created.id} token={token} />}
    </Page>
  );
}
