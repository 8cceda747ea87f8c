import { z } from 'zod';
import { invalid } from '../plumbing/api-error.ts';
import { ADMIN } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ApiSettings } from '../settings.ts';
import { type RouteTool, toolOf } from './tools.ts';

const MCP = `${ADMIN}/mcp`;

const message = z.looseObject({ jsonrpc: z.literal('2.0') });

/** The operators' routes that are added after this call, as Model Context Protocol tools. */
export function mcpRoutes(app: App, { PUBLIC_URL, MCP_ALLOW_CHANGES }: ApiSettings): void {
  const tools: RouteTool[] = [];
  app.addHook('onRoute', (route) => {
    const tool = toolOf(route, MCP_ALLOW_CHANGES);
    if (tool) tools.push(tool);
  });

  app.post(
    MCP,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'callMcp',
        tags: ['MCP'],
        summary: "Use the operators' routes as Model Context Protocol tools",
        description: 'Streamable HTTP, without sessions. Tools that change something need `MCP_ALLOW_CHANGES`.',
        body: message.meta({ examples: [{ jsonrpc: '2.0', id: 1, method: 'tools/list' }] }),
        response: { 200: message.describe('The answer to a request.'), 202: z.undefined().describe('Taken note of.') },
      },
    },
    async (request, reply) => {
      // The SDK is large, and most installations never call this.
      const { answerMessage } = await import('./answer.ts');
      const answer = await answerMessage(request, tools, PUBLIC_URL + MCP);
      const text = await answer.text();
      if (answer.status === 202) return reply.code(202).send();
      if (!answer.ok) throw invalid({ field: 'body', message: 'must be an MCP message, in a version that we speak' });
      return JSON.parse(text);
    },
  );

  // Clients ask for a stream of the server's own messages, and take this status to mean that there is none.
  app.get(MCP, { config: { access: 'operator' }, schema: { hide: true } }, (_request, reply) =>
    reply.code(405).header('allow', 'POST').send(),
  );
}
