import { isIP } from 'node:net';
import { PlainError } from '@casebridge/shared/logging';
import { type Cidr, createResolver, mayReach } from '@casebridge/shared/outbound';
import { type Channel, type Message, SEND_TIMEOUT_MS } from './announce.ts';
import type { NoticeSettings } from './settings.ts';

/** Mail to the operators and to hospitals' own contacts, as far as the settings provide for it. */
export function mailChannels(settings: NoticeSettings & { OUTBOUND_ALLOWED_CIDRS: Cidr[] }): Channel[] {
  const { SMTP_URL: server, NOTICE_MAIL_FROM: from, NOTICE_MAIL_TO: operators } = settings;
  if (!server || !from) return [];
  const resolve = createResolver();

  /** The same guard as for any outbound call: private addresses, and going without TLS, only in the allowed ranges. */
  const route = async (): Promise<{ host: string; requireTLS: boolean }> => {
    const addresses = await resolve(server.host).catch(() => {
      throw new PlainError('The host of SMTP_URL cannot be resolved');
    });
    const allowed = settings.OUTBOUND_ALLOWED_CIDRS;
    const host = addresses.find(({ address }) => mayReach(address, 'https:', allowed))?.address;
    if (!host) throw new PlainError('The host of SMTP_URL is a private address outside OUTBOUND_ALLOWED_CIDRS');
    return { host, requireTLS: !mayReach(host, 'http:', allowed) };
  };

  const send = async (to: string[], { key, headline, text, link }: Message): Promise<void> => {
    const { createTransport } = await import('nodemailer');
    const transport = createTransport({
      ...server,
      ...(await route()),
      // The certificate is checked for the name, though we connect to the address.
      servername: isIP(server.host) ? undefined : server.host,
      connectionTimeout: SEND_TIMEOUT_MS,
      greetingTimeout: SEND_TIMEOUT_MS,
      socketTimeout: SEND_TIMEOUT_MS,
    });
    await transport
      .sendMail({
        from: { name: 'Casebridge', address: from },
        to,
        subject: headline,
        text: [headline, text, link].filter(Boolean).join('\n\n'),
        // By this, mail programs know the second copy that a worker causes if it dies just after sending.
        messageId: `<${key}@${from.split('@')[1]}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      })
      .catch((error) => Promise.reject(explain(error)));
  };

  const toContact: Channel = {
    name: 'CONTACT',
    async send(message) {
      if (message.contactEmail) await send([message.contactEmail], message);
    },
  };
  return operators ? [toContact, { name: 'MAIL', send: (message) => send(operators, message) }] : [toContact];
}

/** A server's own words may repeat the password, so of its answer only the code is kept. */
function explain({ code, command, responseCode, response, message }: Error & Record<string, unknown>): PlainError {
  const cause = response ? `it answered ${responseCode} to ${command}` : message;
  return new PlainError(`The server of SMTP_URL did not take the mail (${code}): ${cause}`);
}
