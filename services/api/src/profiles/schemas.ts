import {
  type ProfileSecrets,
  type ProfileSettings,
  profileSecrets,
  profileSettings,
} from '@casebridge/shared/profiles';
import { z } from 'zod';
import { ADMIN, timestamp } from '../plumbing/http/schemas.ts';

export const PROFILES = `${ADMIN}/integration-profiles`;

const writableSecrets = profileSecrets.omit({ nextWebhookSecret: true });

/** Absent leaves a field as it is; null puts its default back. */
export type ProfileChange = {
  [Field in keyof (ProfileSettings & ProfileSecrets)]?: (ProfileSettings & ProfileSecrets)[Field] | null;
};

function changeable(shape: Record<string, z.ZodType>): z.ZodRawShape {
  return Object.fromEntries(
    Object.entries(shape).map(([name, field]) => {
      const value = field instanceof z.ZodDefault ? (field.unwrap() as z.ZodType) : field;
      return [name, value.nullish().describe(field.description ?? '')];
    }),
  );
}

const facts = {
  id: z.uuid(),
  version: z
    .int()
    .describe('Goes up with every change. Send it back, or as `If-Match`, to guard against a lost update.'),
  createdAt: timestamp,
  updatedAt: timestamp,
  storedSecrets: z.array(z.string()).describe('The write-only fields that have a value.'),
};

export const integrationProfile = profileSettings
  .extend(facts)
  .meta({ id: 'IntegrationProfile', description: 'Everything in which one partner differs from another.' });

export const createdProfile = integrationProfile
  .extend({ webhookSecret: z.string().optional().describe('Only if it was made for you, and only this once.') })
  .describe('The new profile.');

// Unknown fields are refused, so that a misspelt one is not lost in silence.
export const newProfile = z
  .strictObject({ ...changeable({ ...profileSettings.shape, ...writableSecrets.shape }) })
  .extend({ name: profileSettings.shape.name, oidcIssuerUri: profileSettings.shape.oidcIssuerUri })
  .meta({
    id: 'NewIntegrationProfile',
    examples: [
      {
        name: 'Example Hospital',
        oidcIssuerUri: 'https://login.example.org/realms/hospital',
        oidcAudience: 'casebridge',
        oidcAllowedClients: ['his'],
        webhookUrl: 'https://his.example.org/coding/results',
        frameAncestors: ['https://his.example.org'],
      },
    ],
  }) as z.ZodType<ProfileChange>;

// It takes what GET answers too, so that a profile can be read, edited and sent back.
export const profilePatch = z
  .strictObject(changeable({ ...profileSettings.shape, ...writableSecrets.shape, ...facts }))
  .meta({ id: 'IntegrationProfileChange', examples: [{ webhookMaxRetries: 5 }] }) as z.ZodType<
  ProfileChange & { version?: number | null }
>;

export const ifMatch = z.looseObject({
  'if-match': z
    .string()
    .regex(/^(\*|(W\/)?"?\d{1,9}"?)$/, 'must be the ETag of the profile')
    .optional()
    .describe('The `ETag` or `version` that you read.'),
});

export function matchedVersion(headers: { 'if-match'?: string }): number | undefined {
  const digits = headers['if-match']?.match(/\d+/)?.[0];
  return digits ? Number(digits) : undefined;
}

export const profileVersion = z
  .object({
    version: z.int(),
    createdAt: timestamp,
    action: z.string().describe('The audit action that made it.'),
    actorSubject: z.string().nullable(),
    actorEmail: z.string().nullable(),
    restoredFrom: z.int().nullable(),
    changes: z
      .array(z.object({ field: z.string(), from: z.unknown(), to: z.unknown() }))
      .describe('Against the version before; none for the first that is kept.'),
    changedSecrets: z.array(z.string()).describe('The write-only fields that changed, by name alone.'),
  })
  .meta({ id: 'ProfileVersion', description: 'One change of a profile.' });
