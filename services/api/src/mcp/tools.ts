import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import type { FastifyRequest, RouteOptions } from 'fastify';
import { z } from 'zod';

/**
 * The routes that change something and may be tools. It is a list of those let in, so that a route which hands out a
 * secret, as creating a profile does, never becomes one by oversight.
 */
const CHANGES = new Set([
  'replayDelivery',
  'replayFailedDeliveries',
  'dismissDelivery',
  'dismissUndelivered',
  'cancelStuckSession',
  'changeProfile',
  'restoreProfileVersion',
  'checkProfile',
  'markNoticeRead',
  'markAllNoticesRead',
]);

export interface RouteTool {
  name: string;
  describe(): Tool;
  call(request: FastifyRequest, input: Record<string, unknown>): Promise<CallToolResult>;
}

function shapeOf(schema: unknown): z.ZodRawShape {
  return schema instanceof z.ZodObject ? schema.shape : {};
}

function refusal(text: string): CallToolResult {
  return { isError: true, content: [{ type: 'text', text }] };
}

/** The tool for a route, if it has one. Its input is the route's parameters and filters, and its body as `body`. */
export function toolOf(
  { method, url, config, schema = {} }: RouteOptions,
  allowChanges: boolean,
): RouteTool | undefined {
  const { operationId: name, summary, description, response } = schema;
  const reads = method === 'GET' && (response as Record<number, unknown> | undefined)?.[200] instanceof z.ZodType;
  if (!name || config?.access !== 'operator' || !(reads || (allowChanges && CHANGES.has(name)))) return undefined;

  const filters = shapeOf(schema.querystring);
  const body = schema.body instanceof z.ZodType ? { body: schema.body } : {};
  const input = z.strictObject({ ...shapeOf(schema.params), ...filters, ...body });

  return {
    name,
    describe: () => ({
      name,
      title: summary,
      description: `${summary}. ${description ?? ''}`.trim(),
      inputSchema: z.toJSONSchema(input, { io: 'input' }) as Tool['inputSchema'],
      annotations: { readOnlyHint: reads, destructiveHint: !reads },
    }),

    async call({ server, headers, ip }, given) {
      // Checked here as well, since a path that is made of other values could be that of another route.
      const { error } = input.safeParse(given);
      if (error) return refusal(z.prettifyError(error));
      const answer = await server.inject({
        method: method as 'GET' | 'POST' | 'PATCH',
        url: url.replace(/:(\w+)/g, (_match, parameter: string) => encodeURIComponent(String(given[parameter]))),
        query: Object.fromEntries(
          Object.keys(filters).flatMap((key) => (key in given ? [[key, String(given[key])]] : [])),
        ),
        headers: { authorization: headers.authorization },
        remoteAddress: ip,
        body: (given.body as object | null) ?? undefined,
      });
      if (answer.statusCode >= 400) return refusal(answer.body);
      return { content: [{ type: 'text', text: answer.body }], structuredContent: answer.json() };
    },
  };
}
