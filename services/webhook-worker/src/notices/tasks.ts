import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { refreshNotices } from '@casebridge/shared/notices';
import type { Cidr, Outbound } from '@casebridge/shared/outbound';
import { announce } from './announce.ts';
import { certificateReader } from './certificates.ts';
import { chatChannels } from './chat.ts';
import { mailChannels } from './mail.ts';
import type { NoticeSettings } from './settings.ts';

export const NOTICES_EVERY_MS = 3000;

interface NoticeParts {
  db: Database;
  keys: KeyRing;
  log: Logger;
  outbound: Outbound;
  settings: NoticeSettings & { OUTBOUND_ALLOWED_CIDRS: Cidr[] };
}

/** By name. Each channel has a task of its own, so that one that hangs holds up no other. */
export function noticeTasks({ db, keys, log, outbound, settings }: NoticeParts): [string, () => Promise<void>][] {
  const parts = { db, log, publicUrl: settings.PUBLIC_URL?.replace(/\/+$/, '') };
  const channels = [...mailChannels(settings), ...chatChannels(settings, outbound)];
  return [
    ['read certificates', certificateReader(db, keys)],
    ['refresh notices', () => refreshNotices(db, NOTICES_EVERY_MS)],
    ...channels.map((channel): [string, () => Promise<void>] => ['announce notices', () => announce(parts, channel)]),
  ];
}
