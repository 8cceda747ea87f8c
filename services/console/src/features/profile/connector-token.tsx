import { type ReactElement, useState } from 'react';
import { API_ROOT, api, byId } from '../../base/api.ts';
import { ConfirmButton } from '../../base/controls/actions.tsx';
import { ShownOnce } from '../../base/controls/labels.tsx';
import { Card } from '../../base/controls/layout.tsx';

const ROUTE = '/integration-profiles/{id}/connector-token';

export function ConnectorToken({ id }: { id: string }): ReactElement {
  const [token, setToken] = useState<string>();
  const tools = (
    <>
      <ConfirmButton
        label="Revoke all"
        isDangerous
        question="Revoke all its connector tokens?"
        consequence="Its connectors stop at once. Results wait until one comes with a new token."
        run={() => api.DELETE(ROUTE, byId(id)).then(() => setToken(undefined))}
        done="The connector tokens are revoked."
      />
      <ConfirmButton
        label="Make a token"
        question="Make a connector token?"
        consequence="Whoever holds it can fetch this hospital’s results. Earlier tokens work until it is first used."
        run={() => api.POST(ROUTE, byId(id)).then(({ data }) => setToken(data?.token))}
      />
    </>
  );
  return (
    <Card title="Connector token" tools={tools}>
      <p className="card-body muted">
        The hospital puts it in <code>CASEBRIDGE_CONNECTOR_TOKEN</code> and runs{' '}
        <code>casebridge connect --server {API_ROOT.slice(0, -1)} --forward …</code>
      </p>
      {token && <ShownOnce name="connector token" value={token} />}
    </Card>
  );
}
