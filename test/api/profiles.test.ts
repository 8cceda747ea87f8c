import t from 'tap';
import { verifyWebhook } from '../../packages/client/src/index.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { apis: 2 });
const PROFILES = '/integration-profiles';
const create = (fields) =>
  stack.admin('POST', PROFILES, { name: 'Spital', oidcIssuerUri: stack.provider.realm().issuer, ...fields });

await t.test('a new profile has the defaults of the contract, and shows its secret once', async (t) => {
  const { status, body } = await create();
  t.equal(status, 201);
  t.hasStrict(body, {
    enabled: true,
    oidcRolesPrimaryClaimPath: 'realm_access.roles',
    oidcRolesFallbackClaimPath: 'groups',
    webhookUrl: null,
    webhookSigning: 'HMAC_SHA256',
    webhookMaxRetries: 3,
    webhookRetryBaseMs: 5000,
    webhookRetryMultiplier: 5,
    webhookTimeoutMs: 30_000,
    webhookMaxConcurrency: 10,
    webhookPaused: false,
    webhookEvents: ['case.coded', 'case.discarded'],
    launchMode: 'LINK',
    sessionTtlSeconds: 28_800,
    retentionDays: 30,
    rateLimitPerMinute: 600,
  });
  const { webhookSecret, ...readable } = body;
  t.match(webhookSecret, /^[\w-]{43}$/);
  t.strictSame((await stack.admin('GET', `${PROFILES}/${body.id}`)).body, readable);
  t.notOk('webhookSecret' in (await create({ webhookSecret: 'a-secret-of-our-own' })).body);
});

await t.test('a wrong field is named', async (t) => {
  for (const fields of [
    { name: ' ' },
    { oidcIssuerUri: 'not an address' },
    { webhookUrl: 'ftp://his.example.org' },
    { webhookUrl: 'https://user:password@his.example.org' },
    { webhookRetryBaseMs: 49 },
    { webhookSecret: 'short' },
    { webhookSecret: 'pasted with its line break\n' },
    { oidcAudience: 'casebridge ' },
    { oidcIssuerUri: 'https://login.example.org\u00a0', oidcJwksUri: 'https://login.example.org/keys' },
    { frameAncestors: ["https://a.example.org; script-src 'unsafe-inline'"] },
    { frameAncestors: ['*'] },
    { caCertificates: 'nonsense' },
    { webhookClientKey: 'nonsense' },
    { oidcRoleMapping: { chief: 'admin' } },
  ]) {
    t.match(await create(fields), { status: 400, body: { details: [{ field: Object.keys(fields)[0] }] } });
  }
  t.match(await create({ webhookURL: 'x' }), { status: 400, body: { details: [{ message: /webhookURL/ }] } });
});

await t.test('partners that share an issuer must be told apart by client, even when saved at once', async (t) => {
  const oidcIssuerUri = stack.provider.realm().issuer;
  const answers = await Promise.all([1, 2, 3, 4].map(() => create({ oidcIssuerUri, oidcAllowedClients: ['a'] })));
  t.same(answers.map(({ status }) => status).sort(), [201, 409, 409, 409]);
  t.equal((await create({ oidcIssuerUri })).status, 409);
  const { body } = await create({ oidcIssuerUri, oidcAllowedClients: ['b'] });
  t.equal((await stack.admin('PATCH', `${PROFILES}/${body.id}`, { oidcAllowedClients: ['a', 'b'] })).status, 409);
});

await t.test('concurrent edits do not overwrite each other', async (t) => {
  const { body: profile, headers } = await create({ retentionDays: 7 });
  const patch = (fields, extra) => stack.admin('PATCH', `${PROFILES}/${profile.id}`, fields, extra);
  await Promise.all([patch({ name: 'Renamed' }), patch({ webhookMaxRetries: 9 }), patch({ retentionDays: null })]);
  const { body: read } = await stack.admin('GET', `${PROFILES}/${profile.id}`);
  t.hasStrict(read, { name: 'Renamed', webhookMaxRetries: 9, retentionDays: 30, version: 4 });

  t.equal((await patch({ name: 'Late' }, { 'if-match': headers.get('etag') })).status, 412);
  t.equal((await patch({ ...read, name: 'First' })).status, 200, 'what was read can be sent back');
  t.equal((await patch({ ...read, name: 'Second' })).status, 412, 'but not over a newer version');
  t.match(await patch({ name: null }), { status: 400, body: { details: [{ field: 'name' }] } });
});

await t.test('a change reaches the other replica', async (t) => {
  const hospital = await stack.addHospital();
  const elsewhere = { api: stack.apis[1] };
  const token = await hospital.pageToken(await hospital.open({}, elsewhere));
  await hospital.change({ enabled: false });
  t.match(await hospital.create(), { status: 403, body: { reason: /disabled/ } });
  await until('the other replica refuses', async () => (await hospital.create({}, elsewhere)).status === 403);
  t.equal((await hospital.call('GET', `/${crypto.randomUUID()}`, undefined, { token })).status, 403, 'open pages too');
});

await t.test('the secret is rotated in two steps', async (t) => {
  const hospital = await stack.addHospital();
  const path = `${PROFILES}/${hospital.id}/webhook-secret`;
  async function signedWith(secret) {
    const { body, headers } = await hospital.receiver.first(await hospital.apply());
    return verifyWebhook({ body, authorization: headers.authorization, secret });
  }
  t.equal((await stack.admin('POST', `${path}/promote`)).status, 409);
  const { webhookSecret: next } = (await stack.admin('POST', path)).body;
  t.ok(await signedWith(hospital.secret));
  t.same((await stack.admin('POST', `${path}/promote`)).body.storedSecrets, ['webhookSecret']);
  t.ok(await signedWith(next));
  await t.rejects(signedWith(hospital.secret));
});

await t.test('a profile is not deleted while a result is undelivered', async (t) => {
  const hospital = await stack.addHospital({ webhookPaused: true });
  const remove = () => stack.admin('DELETE', `${PROFILES}/${hospital.id}`);
  const open = await hospital.open();
  const applied = await hospital.apply();
  t.match(await remove(), { status: 409, body: { message: /1 pending/ } });
  t.equal((await hospital.call('GET', `/${open.sessionId}`)).body.status, 'ACTIVE');

  hospital.receiver.usual = 400;
  await hospital.change({ webhookPaused: false });
  await stack.delivery(applied, 'FAILED');
  await hospital.change({ webhookUrl: null });
  const polled = await hospital.apply();
  t.match(await remove(), { status: 409, body: { message: /0 pending, 1 failed, 1 not fetched/ } });

  await hospital.call('GET', `/${polled}/data`);
  await stack.admin('POST', `/deliveries/${applied}/dismiss`);
  t.equal((await remove()).status, 204);
  t.equal((await remove()).status, 404);
  t.equal((await hospital.create()).status, 403);
  t.equal((await create({ oidcIssuerUri: hospital.realm.issuer })).status, 201, 'the issuer is free again');
});

await t.test('lists come in pages', async (t) => {
  for (const path of [PROFILES, '/audit-events', '/deliveries', '/deliveries/overview']) {
    const idsOf = ({ items }) => items.map((item) => item.id ?? item.profileId);
    const all = idsOf((await stack.admin('GET', `${path}?limit=500`)).body);
    const paged = [];
    for (let cursor = ''; cursor !== null; ) {
      const { body } = await stack.admin('GET', `${path}?limit=2${cursor && `&cursor=${cursor}`}`);
      paged.push(...idsOf(body));
      cursor = body.nextCursor;
    }
    t.ok(all.length > 2);
    t.same(paged, all);
  }
});

await t.test('the audit trail says who did what, and cannot be changed', async (t) => {
  const hospital = await stack.addHospital();
  await hospital.change({ retentionDays: 1, webhookSecret: 'not-for-the-audit-trail' });
  const session = await hospital.open();
  const token = await hospital.pageToken(session);
  const { headers } = await hospital.call('POST', `/${session.sessionId}/complete`, {}, { token });
  await stack.delivery(session.sessionId, 'DELIVERED');
  await stack.admin('POST', `/deliveries/${session.sessionId}/replay`);

  const events = (await stack.admin('GET', `/audit-events?profileId=${hospital.id}`)).body.items.reverse();
  t.same(
    events.map(({ action, actorType, actorEmail }) => `${action} ${actorType} ${actorEmail}`),
    [
      'profile.created OPERATOR operator@example.org',
      'profile.changed OPERATOR operator@example.org',
      'session.created USER coder@example.org',
      'session.opened LINK coder@example.org',
      'session.applied LINK coder@example.org',
      'delivery.replayed OPERATOR operator@example.org',
    ],
  );
  t.same(events[1].detail, { retentionDays: { from: 30, to: 1 }, webhookSecret: 'changed' });
  t.equal(events[4].requestId, headers.get('x-request-id'));
  for (const change of ['delete from audit_events', `update audit_events set action = ''`, 'truncate audit_events']) {
    await t.rejects(stack.sql(change), /append-only/);
  }
});
