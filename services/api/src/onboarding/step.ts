import { TLS_FAULTS } from '@casebridge/shared/outbound';
import { z } from 'zod';
import type { ProviderFailure } from '../plumbing/auth/provider-fetch.ts';
import { CALL_FAILURES } from './remedies.ts';

export const outcomeSchema = z.enum(['pass', 'warn', 'fail']);

export const stepSchema = z.object({
  step: z.enum([
    'enabled',
    'audience',
    'clients',
    'discovery',
    'keys',
    'sign-in',
    'token-issuer',
    'token-kind',
    'token-signature',
    'token-audience',
    'token-client',
    'token-subject',
    'token-email',
    'token-roles',
    'webhook-template',
    'webhook-address',
    'webhook-event',
    'webhook-wrong-signature',
  ]),
  outcome: outcomeSchema,
  message: z.string().describe('What was seen.'),
  remedy: z.string().optional().describe('How to mend it; with every `warn` and `fail`.'),
});

export type Step = z.output<typeof stepSchema>;

export function pass(step: Step['step'], message: string): Step {
  return { step, outcome: 'pass', message };
}

export function warn(step: Step['step'], message: string, remedy: string): Step {
  return { step, outcome: 'warn', message, remedy };
}

export function fail(step: Step['step'], message: string, remedy: string): Step {
  return { step, outcome: 'fail', message, remedy };
}

export function callFailed(
  step: Step['step'],
  what: string,
  { failure, detail }: Pick<ProviderFailure, 'failure' | 'detail'>,
): Step {
  const known = Object.values(TLS_FAULTS).find((fault) => fault.detail === detail);
  if (known) return fail(step, `${what} cannot be used. ${detail}.`, known.remedy);
  const [happened, remedy] = CALL_FAILURES[failure];
  return fail(step, `${what} cannot be used: ${happened}${detail ? ` (${detail})` : ''}.`, remedy);
}

/** Two issuers that should be the same. A slash or a capital is easy to overlook, so the difference is named. */
export function otherIssuer(step: Step['step'], whose: string, theirs: string, ours: string): Step {
  const bare = (issuer: string): string => issuer.replace(/\/+$/, '');
  let difference = '';
  if (bare(theirs) === bare(ours)) difference = ' They differ by a trailing slash.';
  else if (theirs.toLowerCase() === ours.toLowerCase()) difference = ' They differ in letter case.';
  const named = JSON.stringify(theirs.slice(0, 500));
  return fail(
    step,
    `${whose} names the issuer ${named}, and the profile ${JSON.stringify(ours)}.${difference}`,
    `Set oidcIssuerUri to ${named}${difference ? '' : ' if that is the partner. If we reach it by another address, put that into oidcDiscoveryUri'}.`,
  );
}
