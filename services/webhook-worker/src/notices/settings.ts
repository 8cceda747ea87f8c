import { parsedSetting } from '@casebridge/shared/config';
import { PlainError } from '@casebridge/shared/logging';
import { z } from 'zod';

function parseSmtpUrl(text: string): {
  host: string;
  port: number;
  secure: boolean;
  auth?: { user: string; pass: string };
} {
  const url = URL.parse(text);
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.search || url.hash || url.pathname.length > 1) {
    throw new PlainError(
      'expected smtp://user:password@host:port or smtps://…, with special characters percent-encoded',
    );
  }
  const secure = url.protocol === 'smtps:';
  return {
    host: url.hostname.replace(/^\[|\]$/g, '').toLowerCase(),
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth: url.username ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) } : undefined,
  };
}

const address = z.email({ pattern: z.regexes.html5Email, error: 'expected a mail address, without a name' });
const httpUrl = z.url({ protocol: /^https?$/, error: 'expected an http or https address' });

export const noticeSettings = z.object({
  SMTP_URL: parsedSetting(parseSmtpUrl).optional().describe('It is the mail server through which notices are sent.'),
  NOTICE_MAIL_FROM: address.optional().describe('It is the sender of notices, and goes with SMTP_URL.'),
  NOTICE_MAIL_TO: parsedSetting((text) => text.split(/[\s,;]+/).filter(Boolean))
    .pipe(z.array(address))
    .optional()
    .describe("It lists the operators' mail addresses."),
  NOTICE_WEBHOOK_URL: httpUrl.optional().describe('It is the webhook of a chat channel that gets the notices.'),
  NOTICE_WEBHOOK_FORMAT: z.enum(['slack', 'teams']).default('slack').describe('It says which body that webhook takes.'),
  PUBLIC_URL: httpUrl.optional().describe('It is the address at which browsers reach the API, for links in notices.'),
});

export type NoticeSettings = z.output<typeof noticeSettings>;

/** Half a set of mail settings would send nothing, and say nothing of it. */
export function requireWholeMailSettings(settings: NoticeSettings, context: z.RefinementCtx): void {
  if (!settings.SMTP_URL && !settings.NOTICE_MAIL_FROM && !settings.NOTICE_MAIL_TO) return;
  for (const name of ['SMTP_URL', 'NOTICE_MAIL_FROM'] as const) {
    if (!settings[name]) context.addIssue({ code: 'custom', path: [name], message: 'is required' });
  }
}
