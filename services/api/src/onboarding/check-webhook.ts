import { isConnected } from '@casebridge/shared/connector';
import type { Database } from '@casebridge/shared/db';
import type { Outbound, OutboundRequest } from '@casebridge/shared/outbound';
import { webhookBody } from '@casebridge/shared/outbox';
import {
  destinationOf,
  type Profile,
  templateNames,
  type WebhookTemplate,
  webhookTlsOf,
} from '@casebridge/shared/profiles';
import { isSuccess, isWebPage, sendWebhook, type Transports, type WebhookResult } from '@casebridge/shared/webhook';
import { generateSecret } from '../profiles/apply-change.ts';
import { MADE_UP_DOCUMENT, madeUpEvent } from './made-up-event.ts';
import { remedyFor } from './receiver-remedies.ts';
import { callFailed, fail, pass, type Step, warn } from './step.ts';

type SendTest = (options?: { withDocument?: boolean; forged?: boolean }) => Promise<WebhookResult>;

// An operator is waiting for the answer.
const LONGEST_WAIT_MS = 10_000;
const COUNT_PAGES = 'Set webhookHtmlReplyFails, or a result that meets this page counts as delivered.';
const CHECK_FORWARD =
  "Have the hospital check the connector's --forward, that the receiver runs there, and for a private CA, NODE_EXTRA_CA_CERTS.";

export async function checkWebhook(
  { db, outbound: client, byConnector }: Transports & { db: Database },
  profile: Profile,
  sendTestEvent: boolean,
): Promise<Step[]> {
  const outbound = withoutReuse(client);
  const destination = destinationOf(profile);
  if (!destination) {
    return [warn('webhook-address', 'There is no webhookUrl.', 'Set one, unless the HIS polls for results.')];
  }
  const timeoutMs = Math.min(profile.webhookTimeoutMs, LONGEST_WAIT_MS);
  const reached = await (destination === 'CONNECTOR'
    ? reachConnector(db, profile)
    : reachAddress(outbound, { url: destination, tls: webhookTlsOf(profile), timeoutMs }));
  const steps = profile.webhookTemplate ? [checkTemplate(profile.webhookTemplate, profile), reached] : [reached];
  if (!sendTestEvent || reached.outcome === 'fail') return steps;

  // Pages are looked for here, whatever the profile makes of them.
  const tried = { ...profile, webhookTimeoutMs: timeoutMs, webhookHtmlReplyFails: false };
  const impostor = { ...tried, secrets: () => ({ ...profile.secrets(), webhookSecret: generateSecret() }) };
  const send: SendTest = ({ withDocument, forged } = {}) => {
    const event = { ...madeUpEvent('webhook.test'), testDocument: withDocument ? MADE_UP_DOCUMENT : undefined };
    const body = webhookBody(event, profile.webhookTemplate);
    return sendWebhook({ outbound, byConnector }, forged ? impostor : tried, {
      idempotencyKey: `${event.sessionId}:${event.eventType}`,
      body,
    });
  };

  const event = await tryEvent(send, profile);
  // A receiver that refuses everything would pass the next step for the wrong reason.
  if (event.outcome === 'fail') return [...steps, event];
  return [...steps, event, await tryWrongSignature(send, profile)];
}

/** A GET without a body tries the name, the route and the certificate, and cannot be taken for an event. */
async function reachAddress(
  outbound: Outbound,
  target: Pick<OutboundRequest, 'url' | 'tls' | 'timeoutMs'>,
): Promise<Step> {
  const reached = await outbound.request({ ...target, method: 'GET', maxReplyBytes: 0 });
  if (!reached.answered) return unanswered('webhook-address', reached);
  return pass('webhook-address', `The receiver can be reached; it answers a GET with ${reached.status}.`);
}

async function reachConnector(db: Database, { id }: Profile): Promise<Step> {
  if (await isConnected(db, id)) return pass('webhook-address', 'A connector is connected.');
  return unanswered('webhook-address', { answered: false, cause: 'NO_CONNECTOR' });
}

/** These calls follow each other at once and are not retried, and some servers close a connection without saying so. */
function withoutReuse(outbound: Outbound): Outbound {
  return {
    ...outbound,
    request: (request) => outbound.request({ ...request, headers: { ...request.headers, Connection: 'close' } }),
  };
}

function checkTemplate(template: WebhookTemplate, { webhookEvents }: Profile): Step {
  const step = 'webhook-template';
  const names = templateNames(template);
  if (!['result_data', 'cases', 'case', 'case.data'].some((name) => names.includes(name))) {
    const remedy = 'Add {{ result_data }}, unless the HIS fetches the result once it has been told of it.';
    return warn(step, 'The template leaves the result out.', remedy);
  }
  if (!names.includes('event_type') && webhookEvents.length > 1) {
    const remedy = 'Add {{ event_type }}, or set webhookEvents to case.coded alone.';
    return warn(step, 'The template does not say which event it is.', remedy);
  }
  return pass(step, 'The template holds the result.');
}

function unanswered(step: Step['step'], { cause, detail }: WebhookResult & { answered: false }): Step {
  return callFailed(step, 'The webhook address', { failure: cause, detail });
}

function isTaken(result: WebhookResult): boolean {
  return result.answered && isSuccess(result) && !isWebPage(result);
}

function told(result: WebhookResult): string {
  if (!result.answered) return `no answer (${result.cause})`;
  return isWebPage(result) ? `${result.status} and an HTML page` : String(result.status);
}

async function tryEvent(send: SendTest, profile: Profile): Promise<Step> {
  const step = 'webhook-event';
  const withDocument = sendsXml(profile.webhookTemplate);
  const result = await send({ withDocument });
  const message = `The receiver answered the test event with ${told(result)}.`;
  if (isTaken(result)) return pass(step, message);

  const isPage = result.answered && isSuccess(result);
  const countPages = isPage && !profile.webhookHtmlReplyFails ? ` ${COUNT_PAGES}` : '';
  const mayBeFirewall = result.answered ? result.status !== 401 : ['CONNECTION_LOST', 'TIMEOUT'].includes(result.cause);
  if (withDocument && mayBeFirewall && isTaken(await send())) {
    const seen = `The test event got ${told(result)}, but was taken without its made-up document.`;
    // A 400 that is no page is the receiver's own, and real events have no such field.
    if (result.answered && [400, 422].includes(result.status) && !isWebPage(result)) {
      return warn(
        step,
        seen,
        'Have the receiver ignore test_document, like any field that it does not know. If it does, a firewall blocks XML.',
      );
    }
    return fail(
      step,
      seen,
      `A firewall seems to block bodies that hold XML, as results do. Have this address exempted.${countPages}`,
    );
  }
  if (!result.answered) {
    const failed = unanswered(step, result);
    const isInside = profile.webhookTransport === 'CONNECTOR' && !['NO_CONNECTOR', 'OAUTH'].includes(result.cause);
    return isInside ? { ...failed, remedy: CHECK_FORWARD } : failed;
  }
  if (!isPage) return fail(step, message, remedyFor(result, profile));
  const remedy =
    "A firewall or a login page seems to answer in its place. If the page is the receiver's own, have it answer without one.";
  return fail(step, message, remedy + countPages);
}

/** Whether results go out as XML that a firewall can see. */
function sendsXml(template: WebhookTemplate | null): boolean {
  return webhookBody(madeUpEvent('case.coded'), template).includes('<Unternehmen');
}

async function tryWrongSignature(send: SendTest, profile: Profile): Promise<Step> {
  const step = 'webhook-wrong-signature';
  if (profile.webhookSigning === 'NONE') {
    const remedy =
      'Set webhookSigning to HMAC_SHA256, unless the receiver checks our client certificate or credentials.';
    return warn(step, 'Webhooks are not signed.', remedy);
  }
  const result = await send({ forged: true });
  if (isTaken(result)) {
    const remedy =
      'Have the receiver verify the signature before it does anything else, and answer 401. Until then, anyone who reaches it can send it results.';
    return fail(step, `The receiver accepted a wrong signature, with ${told(result)}.`, remedy);
  }
  if (result.answered && result.status >= 400 && result.status < 500 && ![408, 429].includes(result.status)) {
    return pass(step, `The receiver refused a wrong signature, with ${result.status}.`);
  }
  const remedy = 'Have it answer 401, so that a wrong secret is not taken for an outage.';
  return warn(step, `The receiver answered a wrong signature with ${told(result)}.`, remedy);
}
