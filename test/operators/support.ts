import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { succeeded } from '../support/stack.ts';

/** Reads an operator's route, which must succeed. */
export function reader(stack) {
  return async (path, query = {}) => succeeded(await stack.admin('GET', `${path}?${new URLSearchParams(query)}`));
}

/** The items of every page. */
export async function allPages(get, path, query) {
  const items = [];
  let cursor = null;
  do {
    const page = await get(path, { ...query, ...(cursor && { cursor }) });
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return items;
}

/** The SDK's own client. What it takes for an error in the background fails the test. */
export async function connectMcp(t, apiUrl, token) {
  const client = new Client({ name: 'test', version: '1' });
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL(`${apiUrl}/api/v1/admin/mcp`), { requestInit }));
  client.onerror = (error) => t.error(error);
  t.teardown(() => client.close());
  return client;
}
