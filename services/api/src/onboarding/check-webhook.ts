import { randomUUID } from 'node:crypto';
import type { Outbound, OutboundResult } from '@casebridge/shared/outbound';
import { webhookBody } from '@casebridge/shared/outbox';
import type { Profile } from '@casebridge/shared/profiles';
import { sendWebhook, webhookTls } from '@casebridge/shared/webhook';
import { generateSecret } from '../profiles/apply-change.ts';
import { callFailed, fail, pass, type Step, warn } from './step.ts';

// An operator is waiting for the answer.
const LONGEST_WAIT_MS = 10_000;

export async function checkWebhook(outbound: Outbound, profile: Profile, sendTestEvent: boolean): Promise<Step[]> {
  const url = profile.webhookUrl;
  if (!url) return [warn('webhook-address', 'There is no webhookUrl.', 'Set one, unless the HIS polls for results.')];

  // A GET without a body tries the name, the route and the certificate, and cannot be taken for an event.
  const reached = await outbound.request({
    method: 'GET',
    url,
    tls: webhookTls(profile),
    timeoutMs: patienceWith(profile),
    maxReplyBytes: 0,
  });
  if (!reached.answered) return [unanswered('webhook-address', reached)];
  const steps = [pass('webhook-address', `The receiver can be reached; it answers a GET with ${reached.status}.`)];
  if (!sendTestEvent) return steps;

  const event = judgeEvent(await sendTest(outbound, profile, url));
  // A receiver that refuses everything would pass the next step for the wrong reason.
  if (event.outcome !== 'pass') return [...steps, event];
  return [...steps, event, await tryWrongSignature(outbound, profile, url)];
}

/** Each has an id of its own, so that a receiver cannot take it for a repeat and skip the signature. */
function sendTest(outbound: Outbound, profile: Profile, url: string): Promise<OutboundResult> {
  const sessionId = randomUUID();
  const eventType = 'webhook.test';
  const firstCase = { entId: '0', burnr: '0', fallId: 'casebridge-test' };
  const body = webhookBody({ eventType, occurredAt: new Date(), sessionId, instanceId: 'casebridge-test', firstCase });
  const hurried = { ...profile, webhookTimeoutMs: patienceWith(profile) };
  return sendWebhook(outbound, hurried, { url, idempotencyKey: `${sessionId}:${eventType}`, body });
}

function patienceWith(profile: Profile): number {
  return Math.min(profile.webhookTimeoutMs, LONGEST_WAIT_MS);
}

function unanswered(step: Step['step'], { cause, detail }: OutboundResult & { answered: false }): Step {
  return callFailed(step, 'The webhook address', { failure: cause, detail });
}

function isTaken(status: number): boolean {
  return status >= 200 && status < 300;
}

function judgeEvent(result: OutboundResult): Step {
  if (!result.answered) return unanswered('webhook-event', result);
  const message = `The receiver answered the test event with ${result.status}.`;
  return isTaken(result.status)
    ? pass('webhook-event', message)
    : fail('webhook-event', message, remedyFor(result.status));
}

function remedyFor(status: number): string {
  if (status < 400) return 'Redirects are not followed: set webhookUrl to the final address.';
  if (status === 404 || status === 405) return 'Check the path of webhookUrl, and that it takes a POST.';
  if (status === 401 || status === 403) {
    return "Check that the receiver has the profile's secret, that it verifies the raw body, and that its clock is right.";
  }
  return "Look into the receiver's log. It should answer 2xx to an event_type that it does not know, such as webhook.test.";
}

async function tryWrongSignature(outbound: Outbound, profile: Profile, url: string): Promise<Step> {
  const step = 'webhook-wrong-signature';
  if (profile.webhookSigning === 'NONE') {
    return warn(
      step,
      'Webhooks are not signed.',
      'Set webhookSigning to HMAC_SHA256, unless the receiver checks our client certificate.',
    );
  }
  const impostor = { ...profile, secrets: () => ({ ...profile.secrets(), webhookSecret: generateSecret() }) };
  const result = await sendTest(outbound, impostor, url);
  if (result.answered && isTaken(result.status)) {
    const remedy =
      'Have the receiver verify the signature before it does anything else, and answer 401. Until then, anyone who reaches it can send it results.';
    return fail(step, `The receiver accepted a wrong signature, with ${result.status}.`, remedy);
  }
  if (
    result.answered &&
    result.status >= 400 &&
    result.status < 500 &&
    result.status !== 408 &&
    result.status !== 429
  ) {
    return pass(step, `The receiver refused a wrong signature, with ${result.status}.`);
  }
  const answer = result.answered
    ? `answered a wrong signature with ${result.status}`
    : 'gave no answer to a wrong signature';
  return warn(
    step,
    `The receiver ${answer}.`,
    'Have it answer 401, so that a wrong secret is not taken for an outage.',
  );
}
