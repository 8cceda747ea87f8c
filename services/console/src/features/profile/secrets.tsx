import { type ReactElement, useState } from 'react';
import { api, byId, type Profile } from '../../base/api.ts';
import { announce, Button, ConfirmButton } from '../../base/controls/actions.tsx';
import { ShownOnce } from '../../base/controls/labels.tsx';
import { Card, Loaded } from '../../base/controls/layout.tsx';
import { useApiDocument } from '../../model/api-document.ts';
import type { Field } from '../../model/profile-fields.ts';
import { ConnectorToken } from './connector-token.tsx';
import { FieldRow, SaveBar, useProfileForm } from './profile-form.tsx';

function Rotation({ profile: { id, storedSecrets } }: { profile: Profile }): ReactElement {
  const [secret, setSecret] = useState<string>();
  const isStaged = storedSecrets.includes('nextWebhookSecret');

  async function stage(): Promise<void> {
    const { data } = await api.POST('/integration-profiles/{id}/webhook-secret', { ...byId(id), body: {} });
    setSecret(data?.webhookSecret);
  }

  const tools = (
    <>
      <ConfirmButton
        label={isStaged ? 'Stage another' : 'Stage a new secret'}
        question="Stage a new secret?"
        consequence={`Webhooks keep the present secret until you switch.${isStaged ? ' The one that is staged now is dropped.' : ''}`}
        run={stage}
      />
      {isStaged && (
        <ConfirmButton
          label="Switch to the staged secret"
          look="primary"
          question="Does the HIS accept the staged secret?"
          consequence="From the next attempt on, webhooks are signed with it. A HIS that does not know it will refuse them."
          run={() =>
            api.POST('/integration-profiles/{id}/webhook-secret/promote', byId(id)).then(() => setSecret(undefined))
          }
          done="Webhooks are now signed with the new secret."
        />
      )}
    </>
  );
  return (
    <Card title="Rotate the webhook secret" tools={tools}>
      <p className="card-body muted">
        {isStaged
          ? 'A new secret is staged. Switch to it once the HIS accepts both.'
          : 'Stage a new secret, have the HIS accept both, then switch. No result is refused on the way.'}
      </p>
      {secret && <ShownOnce name="webhook secret" value={secret} />}
    </Card>
  );
}

function SecretsForm({ profile, fields }: { profile: Profile; fields: Field[] }): ReactElement {
  const [removed, setRemoved] = useState<string[]>([]);
  const form = useProfileForm(fields, {}, async (values) => {
    const typed = Object.entries(values).filter(([, value]) => value !== null);
    const body = Object.fromEntries([...removed.map((name) => [name, null]), ...typed]);
    await api.PATCH('/integration-profiles/{id}', { ...byId(profile.id), body });
    setRemoved([]);
    announce('done', 'The secrets are saved.');
  });
  const toggle = (name: string): void =>
    setRemoved(removed.includes(name) ? removed.filter((other) => other !== name) : [...removed, name]);
  return (
    <form className="stack" onSubmit={form.submit}>
      <Card title="Stored secrets" tools={<span className="muted">They can be replaced, and never read</span>}>
        {fields.map((field) => (
          <FieldRow key={field.name} field={field} form={form}>
            <div className="choices">
              {profile.storedSecrets.includes(field.name) ? (
                <>
                  <span className="tag done">Stored</span>
                  {field.name !== 'webhookSecret' && (
                    <label>
                      <input
                        type="checkbox"
                        checked={removed.includes(field.name)}
                        onChange={() => toggle(field.name)}
                      />
                      Remove<span className="unseen"> {field.label}</span>
                    </label>
                  )}
                </>
              ) : (
                <span className="tag">Not set</span>
              )}
            </div>
          </FieldRow>
        ))}
      </Card>
      {Object.keys(form.edits).length + removed.length > 0 && (
        <SaveBar form={form}>
          <span>This takes effect at once, and cannot be rolled back</span>
          <Button label="Save" look="primary" isBusy={form.isBusy} />
        </SaveBar>
      )}
    </form>
  );
}

export function Secrets({ profile }: { profile: Profile }): ReactElement {
  return (
    <>
      {profile.webhookTransport === 'CONNECTOR' && <ConnectorToken id={profile.id} />}
      <Rotation profile={profile} />
      <Loaded query={useApiDocument()}>
        {({ fields }) => <SecretsForm profile={profile} fields={fields.filter(({ isSecret }) => isSecret)} />}
      </Loaded>
    </>
  );
}
