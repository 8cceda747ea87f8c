import { ConflictError, createClient, verifyWebhook } from 'casebridge/client';
import { mountWorkbench } from 'casebridge/client/embed';

const client = createClient({ baseUrl: 'https://coding.example.org', token: async () => 'token' });
const link = await client.createSession({ data: new Uint8Array(), instanceId: 'stay' }).catch((error: unknown) => {
  if (error instanceof ConflictError) return client.launch(error.conflictSessionId);
  throw error;
});
mountWorkbench(document.body, link.redirectUrl, { onEvent: ({ type }) => type === 'applied' });

// @ts-expect-error instanceId is required
await client.createSession({ data: '' });

const event = verifyWebhook({ body: '', authorization: null, secret: ['old', 'new'] });
if (event.event_type === 'case.coded') event.result_data.trim();
// @ts-expect-error only case.coded has a result
event.result_data;
