import { PlainError } from '@casebridge/shared/logging';
import type { Outbound } from '@casebridge/shared/outbound';
import { type Channel, type Message, SEND_TIMEOUT_MS } from './announce.ts';
import type { NoticeSettings } from './settings.ts';

// Names are written by people, so each format has them as plain text, in which nothing mentions or links.
const BODIES = {
  slack: ({ headline, text, link }: Message): object => ({
    text: [headline, text, link]
      .filter(Boolean)
      .join('\n')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;'),
    mrkdwn: false,
  }),

  teams: ({ headline, text, link }: Message): object => ({
    type: 'message',
    attachments: [
      {
        contentType: 'application/vnd.microsoft.card.adaptive',
        content: {
          type: 'AdaptiveCard',
          version: '1.4',
          body: [
            { type: 'RichTextBlock', inlines: [{ type: 'TextRun', text: headline, weight: 'Bolder' }] },
            { type: 'RichTextBlock', inlines: [{ type: 'TextRun', text }] },
          ],
          actions: link ? [{ type: 'Action.OpenUrl', title: 'Open the console', url: link }] : [],
        },
      },
    ],
  }),
};

/** The chat's webhook, if there is one. */
export function chatChannels(settings: NoticeSettings, outbound: Outbound): Channel[] {
  const { NOTICE_WEBHOOK_URL: url, NOTICE_WEBHOOK_FORMAT: format } = settings;
  if (!url) return [];

  const send = async (message: Message): Promise<void> => {
    const result = await outbound.request({
      method: 'POST',
      url,
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(BODIES[format](message)),
      timeoutMs: SEND_TIMEOUT_MS,
      maxReplyBytes: 1024,
    });
    if (!result.answered) throw new PlainError(`NOTICE_WEBHOOK_URL gave no answer: ${result.cause}`);
    if (result.status >= 300) throw new PlainError(`NOTICE_WEBHOOK_URL answered ${result.status}`);
  };
  return [{ name: 'WEBHOOK', send }];
}
