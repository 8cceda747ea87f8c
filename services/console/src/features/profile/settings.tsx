import { type ReactElement, useState } from 'react';
import { api, byId, type Profile } from '../../base/api.ts';
import { ActionButton, announce, Button } from '../../base/controls/actions.tsx';
import { Card, Loaded } from '../../base/controls/layout.tsx';
import { counted } from '../../base/format.ts';
import { useApiDocument } from '../../model/api-document.ts';
import { type Field, GROUP_NAMES } from '../../model/profile-fields.ts';
import { FieldRow, SaveBar, useProfileForm } from './profile-form.tsx';

function SettingsForm({ profile, fields }: { profile: Profile; fields: Field[] }): ReactElement {
  // The version on screen when the editing began. After one refusal, the operator has seen the newer one.
  const [seen, setSeen] = useState<number>();
  const form = useProfileForm(fields, profile, async (values) => {
    const body = { ...values, version: seen ?? profile.version };
    await api.PATCH('/integration-profiles/{id}', { ...byId(profile.id), body }).finally(() => setSeen(undefined));
    announce('done', 'The settings are saved.');
  });
  const count = Object.keys(form.edits).length;
  return (
    <form className="stack" onSubmit={form.submit} onChange={() => count === 0 && setSeen(profile.version)}>
      {GROUP_NAMES.map((group) => (
        <Card key={group} title={group}>
          {fields
            .filter((field) => field.group === group)
            .map((field) => (
              <FieldRow key={field.name} field={field} form={form} />
            ))}
        </Card>
      ))}
      {count > 0 && (
        <SaveBar form={form}>
          <span>{counted(count, 'unsaved change')}</span>
          <Button label="Discard" onClick={form.reset} />
          <Button label="Save" look="primary" isBusy={form.isBusy} />
        </SaveBar>
      )}
    </form>
  );
}

export function Settings({ profile }: { profile: Profile }): ReactElement {
  return (
    <Loaded query={useApiDocument()}>
      {({ fields }) => <SettingsForm profile={profile} fields={fields.filter(({ isSecret }) => !isSecret)} />}
    </Loaded>
  );
}

export function PauseButton({ profile: { id, webhookPaused } }: { profile: Profile }): ReactElement {
  return (
    <ActionButton
      label={webhookPaused ? 'Resume deliveries' : 'Pause deliveries'}
      icon={webhookPaused ? 'play' : 'pause'}
      run={() => api.PATCH('/integration-profiles/{id}', { ...byId(id), body: { webhookPaused: !webhookPaused } })}
      done={webhookPaused ? 'Deliveries go out again.' : 'Results now wait, and spend no retries.'}
    />
  );
}
