import t from 'tap';
import { spigesCase, spigesDocument } from '../../../test/support/documents.ts';
import { replyText } from '../src/outbound/index.ts';
import { webhookBody } from '../src/outbox/index.ts';
import { replyExcerpt } from '../src/webhook/reply-excerpt.ts';

await t.test('what operators see of a reply', async (t) => {
  const resultData = spigesDocument(spigesCase('F-4711', 'I210'), spigesCase('26/00815', 'I210'));
  const firstCase = { entId: '1', burnr: '2', fallId: 'F-4711' };
  const sent = webhookBody({
    eventType: 'case.coded',
    occurredAt: new Date(),
    sessionId: 's-1',
    instanceId: 'his-12',
    firstCase,
    resultData,
  });
  const excerpt = (reply) => replyExcerpt(replyText({ headers: {}, body: Buffer.from(reply), complete: false }), sent);

  for (const echo of [
    sent,
    resultData,
    resultData.replaceAll('"', '&quot;'),
    JSON.stringify(String(sent)),
    'near diagnose_kode="I210"',
  ]) {
    t.match(excerpt(echo), /^\[withheld/);
  }
  t.equal(
    excerpt('Case F-4711 of his-12: I21.0 unknown since 2026050614.'),
    'Case *** of his-12: *** unknown since ***.',
  );
  t.equal(
    excerpt('Cannot write /in/case_F-4711.xml for 26/00815, admitted 06.05.2026 (2026-05-06).'),
    'Cannot write /in/*** for 26/***, admitted *** (***).',
    'also within a name, in parts, and as people write dates',
  );
  for (const harmless of [
    '{"error":"result_data is missing","code":4001}',
    'Unternehmen nicht gefunden',
    'ORA-00001 at 10.0.0.7',
  ])
    t.equal(excerpt(harmless), harmless);
  t.equal(excerpt(Buffer.from(`x${'ü'.repeat(600)}`).subarray(0, 1024)), `x${'ü'.repeat(511)}`);
});
