import { type Database, type noticeMessages, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { CONDITIONS, type Facts, NOTICE_KINDS, type NoticeKind } from '@casebridge/shared/notices';

type ChannelName = (typeof noticeMessages.$inferSelect)['channel'];

export interface Message {
  /** The same on every try, and another at another installation. */
  key: string;
  headline: string;
  text: string;
  link?: string;
  contactEmail: string | null;
}

export interface Channel {
  name: ChannelName;
  /** Throws unless the message was taken. */
  send(message: Message): Promise<void>;
}

interface Due {
  id: string;
  kind: NoticeKind;
  facts: Facts;
  openedAt: Date;
  news: 'OPENED' | 'RESOLVED';
  profileId: string | null;
  profileName: string | null;
  contactEmail: string | null;
}

/** Well within the lease below. */
export const SEND_TIMEOUT_MS = 20_000;
const FOR_HOSPITALS = NOTICE_KINDS.filter((kind) => CONDITIONS[kind].adviceForHospital);

// Those resolved lately too, so that a short one is not missed between two looks.
const enrol = statement<{ channel: ChannelName; kinds: string[] }>(
  'enrol-notices',
  `insert into notice_messages (notice_id, channel)
   select id, :channel from notices
   where (resolved_at is null or resolved_at > now() - interval '5 minutes') and kind = any(:kinds)
     and not exists (select from notice_messages where notice_id = notices.id and channel = :channel)
     and (:channel <> 'CONTACT' or (select settings->>'contactEmail' from profiles where id = profile_id) is not null)
   order by id on conflict do nothing`,
);

const claim = statement<{ channel: ChannelName; kinds: string[] }, Due>(
  'claim-notice-message',
  `with due as (
     select notices.* from notice_messages join notices on id = notice_id
     where channel = :channel and kind = any(:kinds) and told <> 'RESOLVED' and due_at <= now()
       and (told = 'NOTHING' or resolved_at is not null)
     order by notice_id limit 1 for update of notice_messages skip locked
   )
   update notice_messages set due_at = now() + interval '5 minutes'
   from due left join profiles on profiles.id = due.profile_id
   where notice_id = due.id and channel = :channel
   returning due.id, kind, facts, opened_at as "openedAt",
             case told when 'NOTHING' then 'OPENED' else 'RESOLVED' end as news,
             profile_id as "profileId", settings->>'name' as "profileName", settings->>'contactEmail' as "contactEmail"`,
);

const recordTold = statement<Due & { channel: ChannelName }>(
  'record-notice-told',
  `update notice_messages set told = :news, failures = 0, due_at = now() where notice_id = :id and channel = :channel`,
);

const recordFailure = statement<Due & { channel: ChannelName }>(
  'record-notice-untold',
  `update notice_messages set failures = failures + 1, due_at = now() + 2 ^ least(failures + 1, 10) * interval '1 second'
   where notice_id = :id and channel = :channel`,
);

function messageOf(due: Due, channel: ChannelName, publicUrl?: string): Message {
  const { title, advice, adviceForHospital } = CONDITIONS[due.kind];
  const isForHospital = channel === 'CONTACT';
  const isResolved = due.news === 'RESOLVED';
  const whatToDo = (isForHospital && adviceForHospital) || advice(due.facts);
  const page = due.profileId ? `#/hospitals/${due.profileId}` : '';
  return {
    key: `${due.id}.${due.openedAt.getTime()}.${channel}.${due.news}`.toLowerCase(),
    headline: [isResolved && 'Resolved', due.profileName, title(due.facts)].filter(Boolean).join(': '),
    text: isResolved ? 'This no longer holds, and there is nothing to do.' : whatToDo,
    link: publicUrl && !isForHospital ? `${publicUrl}/console/${page}` : undefined,
    contactEmail: due.contactEmail,
  };
}

/** Tells one channel of each notice, once when it opens and once when it resolves. A lease keeps other workers off. */
export async function announce(
  { db, log, publicUrl }: { db: Database; log: Logger; publicUrl?: string },
  { name: channel, send }: Channel,
): Promise<void> {
  const wanted = { channel, kinds: channel === 'CONTACT' ? FOR_HOSPITALS : NOTICE_KINDS };
  await enrol(db, wanted);
  for (;;) {
    const [due] = await claim(db, wanted);
    if (!due) return;
    try {
      await send(messageOf(due, channel, publicUrl));
    } catch (err) {
      log.warn({ err, channel, noticeId: Number(due.id) }, 'notice not sent');
      // The others would most likely fail as well, so they wait for the next round.
      return void (await recordFailure(db, { ...due, channel }));
    }
    await recordTold(db, { ...due, channel });
  }
}
