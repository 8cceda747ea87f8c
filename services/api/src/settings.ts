import { isIP } from 'node:net';
import { integerSetting, parsedSetting, serviceSettings } from '@casebridge/shared/config';
import { PlainError } from '@casebridge/shared/logging';
import { z } from 'zod';

const httpUrl = z.url({ protocol: /^https?$/, error: 'expected an http or https address' });

function parseTrustProxy(text: string): boolean | string[] {
  if (text === 'true' || text === 'false') return text === 'true';
  const proxies = text.split(/[\s,]+/);
  const isProxy = (entry: string): boolean => entry === 'loopback' || isIP(entry.replace(/\/\d{1,3}$/, '')) > 0;
  if (!proxies.every(isProxy)) throw new PlainError('expected true, false, or addresses and ranges');
  return proxies;
}

export const apiSettings = serviceSettings.extend({
  PUBLIC_URL: httpUrl
    .refine((url) => !/[?#]/.test(url), 'it must have no query or fragment')
    .transform((url) => new URL(url).href.replace(/\/+$/, ''))
    .describe('It is the address at which browsers reach the API.'),
  PORT: integerSetting(0, 65535).default(8080).describe('It is the public port.'),
  SHUTDOWN_DELAY_SECONDS: integerSetting(0, 300)
    .default(5)
    .describe('It is how long the API serves on after SIGTERM, while load balancers take it out.'),
  TRUST_PROXY: parsedSetting(parseTrustProxy)
    .default(false)
    .describe('It names the proxies whose X-Forwarded-For is believed.'),
  ADMIN_OIDC_ISSUER: httpUrl.describe("It is the issuer of the operators' tokens."),
  ADMIN_OIDC_AUDIENCE: z.string().optional().describe("It is a value that an operator's token must have in aud."),
  ADMIN_OIDC_CLIENT_ID: z
    .string()
    .optional()
    .describe('It is the public client with which the console and Swagger UI sign in.'),
  ADMIN_OIDC_DISCOVERY_URI: httpUrl.optional().describe("It is where we reach the operators' discovery document."),
  ADMIN_OIDC_JWKS_URI: httpUrl.optional().describe("It is where we reach the operators' keys."),
  MCP_ALLOW_CHANGES: z
    .stringbool({ error: 'expected true or false' })
    .default(false)
    .describe('It lets MCP clients use the tools that change something.'),
});

export type ApiSettings = z.output<typeof apiSettings>;
