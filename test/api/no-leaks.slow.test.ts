import t from 'tap';
import { SEALED_COLUMNS } from '../../packages/shared/src/db/index.ts';
import { connectMcp } from '../operators/support.ts';
import { startCollector } from '../support/collector.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startMailServer } from '../support/mail.ts';
import { startReceiver } from '../support/receiver.ts';
import { skipWithoutRedis } from '../support/servers.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const MARKER = 'MARKER7QZ';

for (const redis of [false, true]) {
  await t.test(
    `case data and secrets stay out of sight, queue on ${redis ? 'Redis' : 'PostgreSQL'}`,
    { skip: redis && skipWithoutRedis },
    async (t) => {
      const collector = await startCollector();
      const env = { LOG_LEVEL: 'trace', MCP_ALLOW_CHANGES: 'true', ...collector.env };
      const stack = await startStack(t, { redis, workers: 0, env });
      stack.own(collector);
      const hospital = await stack.addHospital({
        webhookSecret: `${MARKER}-secret-secret`,
        contactEmail: 'it@hospital.example',
      });
      const data = spigesDocument(spigesCase(MARKER, MARKER));
      const answers = [];

      const session = await hospital.open({ data });
      const { sessionId } = session;
      const token = await hospital.pageToken(session);
      await hospital.call(
        'PUT',
        `/${sessionId}/draft/cases/0`,
        { xml: spigesCase(MARKER, `${MARKER}2`), baseRevision: 0 },
        { token },
      );
      await hospital.call('POST', `/${sessionId}/complete`, {}, { token });

      answers.push(await hospital.create({ data: data.replace('</Fall>', `</${MARKER}>`) }));
      answers.push(await hospital.call('POST', '', Buffer.from(`{"data": ${MARKER}}`)));
      answers.push(await hospital.create({}, { token: await hospital.realm.token({ exp: 1, name: MARKER }) }));
      await call(`${stack.url}/api/v1/coding/catalogues/icd/codes?q=${MARKER}`, { token: hospital.coder });
      await call(`${stack.url}/${MARKER}`);

      for (const table of ['documents', 'profiles'])
        await stack.sql(`alter table ${table} add constraint sabotage check (false) not valid`);
      const failed = await hospital.create({ data });
      t.strictSame(failed.body, { error: 'INTERNAL_ERROR', traceId: failed.headers.get('x-request-id') });
      await until('the failure is logged', () => stack.apis[0].logged('request failed')[0]);
      t.match(stack.apis[0].logged('request failed'), [
        { requestId: failed.body.traceId, err: { constraint: 'sabotage' } },
      ]);
      answers.push(
        await stack.admin('PATCH', `/integration-profiles/${hospital.id}`, {
          name: MARKER,
          webhookSecret: MARKER.repeat(3),
        }),
      );
      t.equal(answers.at(-1).status, 500);
      for (const table of ['documents', 'profiles']) await stack.sql(`alter table ${table} drop constraint sabotage`);

      async function everythingStored() {
        const tables = await stack.sql(
          `select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname in ('public', 'bullmq')`,
        );
        const rows = await Promise.all(tables.map(({ name }) => stack.sql(`select t::text from ${name} t`)));
        const keys = stack.redis?.command('keys', '*').trim().split('\n') ?? [];
        const readers = [
          ['get'],
          ['hgetall'],
          ['lrange', '0', '-1'],
          ['zrange', '0', '-1'],
          ['smembers'],
          ['xrange', '-', '+'],
        ];
        return JSON.stringify([
          rows,
          keys,
          keys.map((key) => readers.map(([read, ...range]) => stack.redis.command(read, key, ...range))),
        ]);
      }
      const whileQueued = await everythingStored();
      t.match(whileQueued, /profileId\W+[0-9a-f]{8}/, 'the search does see the queued job');

      hospital.receiver.script = [
        (response, { body }) => response.writeHead(500).end(body),
        (response) => response.writeHead(500).end(`No such case: ${MARKER}`),
      ];
      const [mail, chat] = [stack.own(await startMailServer({ password: MARKER })), stack.own(await startReceiver())];
      await stack.startWorker({ ...mail.env(), NOTICE_WEBHOOK_URL: `${chat.url}/${MARKER}` });
      answers.push(await stack.delivery(sessionId, 'DELIVERED'), await stack.admin('GET', '/audit-events'));
      t.match(hospital.receiver.received[2].event.result_data, MARKER);

      hospital.receiver.usual = (response, { body }) => response.writeHead(400).end(`${MARKER} is wrong in ${body}`);
      const failedId = await hospital.apply({ data });
      const notices = await until('the operators and the hospital are told', () => {
        const told = [mail.received, chat.received.map(({ event }) => event)];
        return told.flat().filter(({ text }) => text.includes('not taken')).length === 3 && told;
      });

      const mcp = await connectMcp(t, stack.url, stack.adminToken);
      const tools = [];
      for (const { name, inputSchema } of (await mcp.listTools()).tools) {
        const id = /Profile/.test(name) ? hospital.id : name === 'markNoticeRead' ? 1 : failedId;
        const body = { profileId: hospital.id, before: '2020-01-01T00:00:00Z' };
        const given = Object.entries({
          id,
          q: MARKER,
          fallId: MARKER,
          version: 1,
          body: /Deliveries|Undel/.test(name) ? body : {},
        });
        const input = Object.fromEntries(given.filter(([key]) => key in inputSchema.properties));
        tools.push({ name, ...(await mcp.callTool({ name, arguments: input })) });
      }
      const answerOf = (tool) => tools.find(({ name }) => name === tool).structuredContent;
      t.same(
        answerOf('search').sessions.map(({ id }) => id),
        [failedId, sessionId],
        'the tools do find the case',
      );
      t.equal(answerOf('listRefusals').items.length, 4);
      answers.push(await stack.admin('GET', `/audit-events/export?fallId=${MARKER}`));
      t.match(answers.at(-1).body, failedId);

      const lastRequest = answers.at(-1).headers.get('x-request-id');
      await until('the spans of every request and attempt have arrived', () => {
        const spans = collector.spans();
        const attempts = spans.filter(({ name }) => name === 'webhook case.coded');
        return attempts.length >= 4 && spans.some((span) => span['casebridge.request_id'] === lastRequest);
      });

      const metrics = await Promise.all(stack.processes.map(({ operationsUrl }) => call(`${operationsUrl}/metrics`)));
      const places = {
        whileQueued,
        stored: await everythingStored(),
        answers,
        notices,
        tools,
        metrics,
        spans: collector.requests.map(({ body }) => String(body)),
        logs: stack.processes.map(({ lines }) => lines),
      };
      for (const [place, content] of Object.entries(places)) {
        const secrets = [
          MARKER,
          Buffer.from(MARKER).toString('hex'),
          session.launch,
          token,
          hospital.coder,
          stack.env.ENCRYPTION_KEYS,
        ];
        t.same(
          secrets.filter((secret) => JSON.stringify(content).includes(secret)),
          [],
          place,
        );
      }

      const binary = await stack.sql(
        `select table_name || '.' || column_name as name from information_schema.columns where table_schema = 'public' and data_type = 'bytea'`,
      );
      const sealed = Object.values(SEALED_COLUMNS).map(({ table, column }) => `${table}.${column}`);
      const others = binary.map(({ name }) => name).filter((name) => !sealed.includes(name) && !name.endsWith('_hash'));
      t.same(
        others.sort(),
        ['catalogues.content', 'catalogues.index_content', 'session_stays.stay'],
        'key rotation knows every encrypted column',
      );
    },
  );
}
