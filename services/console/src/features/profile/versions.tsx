import type { Answer } from '@casebridge/api-types';
import type { ReactElement } from 'react';
import { api, type Profile, useAnswer } from '../../base/api.ts';
import { ConfirmButton } from '../../base/controls/actions.tsx';
import { Moment } from '../../base/controls/labels.tsx';
import { Card, Empty } from '../../base/controls/layout.tsx';
import { Paged, Table, usePaging } from '../../base/controls/table.tsx';
import { inWords } from '../../base/format.ts';
import { actorName } from '../../model/states.ts';

type Version = Answer<'listProfileVersions'>['items'][number];

const LONGEST_VALUE = 300;

function shown(value: unknown): string {
  const text =
    typeof value === 'string' ? value : value === null || value === undefined ? 'none' : JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function Differences({
  version: { action, restoredFrom, changes, changedSecrets },
}: {
  version: Version;
}): ReactElement {
  if (action === 'profile.created') return <b>Connected</b>;
  return (
    <>
      <b>{restoredFrom ? `Restored version ${restoredFrom}` : inWords(action.replace('profile.', ''))}</b>
      <ul className="differences">
        {changes.map(({ field, from, to }) => (
          <li key={field}>
            <code>{field}</code> <del>{shown(from)}</del> → <ins>{shown(to)}</ins>
          </li>
        ))}
        {changedSecrets.map((name) => (
          <li key={name}>
            <code>{name}</code> <span className="muted">secret, not shown</span>
          </li>
        ))}
      </ul>
    </>
  );
}

export function Versions({ profile }: { profile: Profile }): ReactElement {
  const { id } = profile;
  const paging = usePaging();
  const query = useAnswer('get', '/integration-profiles/{id}/versions', {
    params: { path: { id }, query: paging.page },
  });

  function restoreButton({ version }: Version): ReactElement {
    if (version >= profile.version) return <span className="tag done">Current</span>;
    const params = { path: { id, version }, header: { 'if-match': String(profile.version) } };
    return (
      <ConfirmButton
        label={`Restore version ${version}`}
        look="small"
        question={`Go back to version ${version}?`}
        consequence="Every later change of a setting is undone, as a new version. Secrets and the pause stay as they are."
        run={() => api.POST('/integration-profiles/{id}/versions/{version}/restore', { params })}
        done={`The settings of version ${version} are back.`}
      />
    );
  }

  return (
    <Card title="Versions">
      <Paged query={query} paging={paging} empty={<Empty icon="clock" title="No change has been recorded yet" />}>
        {(versions) => (
          <Table
            label="Versions"
            rows={versions}
            keyOf={({ version }) => version}
            columns={[
              { name: 'Version', cell: ({ version }) => version },
              { name: 'Change', kind: 'wide', cell: (version) => <Differences version={version} /> },
              { name: 'By', cell: actorName },
              { name: 'When', kind: 'tight', cell: ({ createdAt }) => <Moment at={createdAt} /> },
              { name: 'Restore', kind: 'buttons', cell: restoreButton },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}
