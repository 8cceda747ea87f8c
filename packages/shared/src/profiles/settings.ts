import { z } from 'zod';
import { EVENT_TYPES } from '../db/index.ts';
import { certificates, exactText, httpUrl, origin, storableText } from './fields.ts';
import { headerName } from './headers.ts';
import { webhookTemplate } from './template.ts';

const name = exactText(300);
const claimPath = z.union([name, z.array(name).min(1).max(10)], 'must be a dotted path or a list of keys');
export type ClaimPath = z.output<typeof claimPath>;

/**
 * Everything in which hospitals differ. Stored as JSON and read through this schema, so a new field
 * needs a default and no migration.
 */
export const profileSettings = z.object({
  name: storableText(200).meta({ description: 'What operators call this partner.', examples: ['Example Hospital'] }),
  enabled: z.boolean().default(true).describe('When false, its users get 403. Results already made still go out.'),
  contactEmail: z
    .email({ pattern: z.regexes.html5Email })
    .max(254)
    .nullable()
    .default(null)
    .describe("The partner's own address for notices about its results, if the workers have `SMTP_URL`."),

  oidcIssuerUri: exactText(500).meta({
    description: 'The `iss` of its tokens, to the letter.',
    examples: ['https://login.example.org/realms/hospital'],
  }),
  oidcDiscoveryUri: httpUrl.nullable().default(null).describe('The discovery document, if not below the issuer.'),
  oidcJwksUri: httpUrl.nullable().default(null).describe('The key set, if not the one that discovery names.'),
  oidcAudience: z
    .union([z.literal(''), name])
    .nullable()
    .default(null)
    .describe('A value that `aud` must hold. Not checked when empty.'),
  oidcAllowedClients: z
    .array(name)
    .max(100)
    .default([])
    .describe('The client ids that may call. Not checked when empty; required when partners share an issuer.'),
  oidcRolesPrimaryClaimPath: claimPath.default('realm_access.roles').describe('Where the roles are.'),
  oidcRolesFallbackClaimPath: claimPath.default('groups').describe('Read when the primary path gives no known role.'),
  oidcSubjectClaimPath: claimPath.default('sub').describe('The stable id of the user.'),
  oidcEmailClaimPath: claimPath.default('email').describe('The email, kept for the audit trail.'),
  oidcRoleMapping: z
    .record(name, z.string().regex(/^(ROLE_)?(kodemed-)?(coder|viewer)$/i, 'must be coder or viewer'))
    .default({})
    .describe("The partner's own role or group names, each with `coder` or `viewer`."),
  oidcClientId: name.nullable().default(null).describe('Our client at the provider, for launch mode LOGIN.'),
  oidcLoginScope: name
    .regex(/(^| )openid( |$)/, 'must include openid')
    .default('openid')
    .describe('The scopes that a sign-in asks for, with spaces between. Entra ID needs `offline_access` too.'),
  caCertificates: certificates
    .nullable()
    .default(null)
    .describe("A private CA (PEM), trusted beside the public ones for this partner's provider and webhook."),

  webhookTransport: z
    .enum(['HTTP', 'CONNECTOR'])
    .default('HTTP')
    .describe('With CONNECTOR, a program in the hospital fetches the webhooks, and `webhookUrl` is not used.'),
  webhookUrl: httpUrl.nullable().default(null).describe('Where results go. Without it or a connector, the HIS polls.'),
  webhookSigning: z
    .enum(['HMAC_SHA256', 'HMAC_SHA256_BODY', 'NONE'])
    .default('HMAC_SHA256')
    .describe('How webhooks are signed: over a timestamp and the body, over the body alone, or not at all.'),
  webhookSignatureHeader: headerName.default('Authorization').describe('The header that holds the signature.'),
  webhookOAuthTokenUrl: httpUrl
    .nullable()
    .default(null)
    .describe('Where we get a bearer token for the receiver, by the client credentials grant.'),
  webhookOAuthClientId: name.nullable().default(null).describe('Our client at `webhookOAuthTokenUrl`.'),
  webhookOAuthParameters: z
    .strictObject({ scope: exactText(1000), audience: name, resource: name })
    .partial()
    .default({})
    .describe('What the token is asked for: `scope`, `audience` or `resource`, as the provider wants it.'),
  webhookTemplate: webhookTemplate
    .nullable()
    .default(null)
    .describe('The body in a form of its own: JSON in which `"{{ result_data }}"` and the like stand for the fields.'),
  webhookHtmlReplyFails: z
    .boolean()
    .default(false)
    .describe("When true, a 2xx with an HTML page is taken for a firewall's, and counts as a failed attempt."),
  webhookEvents: z
    .array(z.enum(EVENT_TYPES))
    .max(10)
    .default(['case.coded', 'case.discarded'])
    .describe('The events that are sent.'),
  webhookMaxRetries: z.int().min(0).max(100).default(3).describe('Attempts after the first.'),
  webhookRetryBaseMs: z.int().min(50).max(3_600_000).default(5000).describe('The wait before the first retry.'),
  webhookRetryMultiplier: z.number().min(1).max(100).default(5).describe('How much longer each further wait is.'),
  webhookRecoveryHours: z
    .number()
    .min(0)
    .max(720)
    .default(0)
    .describe('How long a result that has spent its retries still goes out by itself, once the receiver is back.'),
  webhookTimeoutMs: z.int().min(100).max(300_000).default(30_000).describe('The time for one whole attempt.'),
  webhookMaxConcurrency: z.int().min(1).max(1000).default(10).describe('Sends at a time, over all workers.'),
  webhookPaused: z.boolean().default(false).describe('While true, results wait and spend no retries.'),

  mutedRules: z
    .array(
      z.union(
        [z.int().min(1).max(99_999), z.string().regex(/^[a-z]{1,20}-[a-z]{1,20}$/)],
        'must be the number or the name of a rule',
      ),
    )
    .max(1000)
    .default([])
    .describe('Rules that are not run for this partner. The page and the answer of `check` say which.'),

  launchMode: z.enum(['LINK', 'SINGLE_USE', 'LOGIN']).default('LINK').describe('What it takes to open a link.'),
  frameAncestors: z.array(origin).max(50).default([]).describe('The origins that may frame the page and hear from it.'),
  corsOrigins: z.array(origin).max(50).default([]).describe("The origins whose pages may call the hospitals' routes."),
  sessionTtlSeconds: z.int().min(1).max(604_800).default(28_800).describe('The lifetime of a session.'),
  retentionDays: z.int().min(0).max(3650).default(30).describe('How long case data is kept after a session ends.'),
  rateLimitPerMinute: z.int().min(1).max(10_000_000).default(600).describe('New sessions and checks per minute.'),
});

export type ProfileSettings = z.output<typeof profileSettings>;
