import { setTimeout as sleep } from 'node:timers/promises';
import { connectorToken, startConnector } from '../../support/connector.ts';
import { spigesCase } from '../../support/documents.ts';
import { documentOf, hospitalRecord, judgeRecord } from '../../support/record.ts';
import { seededRandom } from '../../support/seeded-random.ts';
import { succeeded } from '../../support/stack.ts';
import { until } from '../../support/until.ts';
import { followRunbook } from './runbook.ts';

const STAYS = ['A', 'B', 'C', 'D'];
const SETTINGS = { webhookMaxRetries: 1, webhookRetryBaseMs: 100, webhookTimeoutMs: 1000 };

/** One hospital's random life, and then the runbook. The seed fixes what everyone tries, not the timing. */
export async function liveThrough(stack, { seed, steps }) {
  const hospital = await stack.addHospital(SETTINGS);
  const world = {
    stack,
    hospital,
    random: seededRandom(seed),
    record: hospitalRecord(),
    open: [],
    ended: [],
    applied: [],
  };
  const address = `${hospital.receiver.url}/hook`;
  const actions = {
    ...coding(world),
    ...receiving(world),
    ...operating(world, address),
    ...(seed % 3 === 0 && connecting(world, address)),
  };
  const weighted = Object.entries(actions).flatMap(([name, [weight]]) => Array(weight).fill(name));
  const story = [];
  hospital.receiver.usual = world.record.answer;

  while (story.length < steps) {
    const name = world.random.pick(weighted);
    const told = await actions[name][1]();
    if (told !== undefined) story.push(`${name}: ${told}`);
  }

  hospital.receiver.usual = world.record.answer;
  await hospital.change({ webhookUrl: address, webhookPaused: false });
  await world.dial?.();
  const extracts = await followRunbook(stack, hospital);
  await world.connector?.stop();
  return { verdict: judgeRecord(world.applied, world.record), story, applied: world.applied.length, extracts };
}

// Each action is [weight, act]. It says what it did, or nothing when it cannot be done at present.

function coding(world) {
  const { stack, hospital, random, open, ended, applied } = world;
  let serial = 0;
  const post = async ({ id }, action, body) => succeeded(await hospital.call('POST', `/${id}/${action}`, body));
  const ending = (act) => async () => {
    const [session] = open.splice(Math.floor(random() * open.length), 1);
    if (!session) return undefined;
    await act(session);
    ended.push(session.id);
    return session.name;
  };

  async function create() {
    const reused = random.pick(['x', 'y', undefined, undefined]);
    if (open.length > 2 || open.some(({ instanceId }) => instanceId === reused)) return undefined;
    const stays = [...new Set(Array.from({ length: random.pick([1, 1, 2, 3]) }, () => random.pick(STAYS)))];
    const code = `S${++serial}`;
    const session = { instanceId: reused ?? code, stays, data: documentOf(stays, code), revisions: [] };
    const { sessionId: id } = await hospital.open({ instanceId: session.instanceId, data: session.data });
    open.push(Object.assign(session, { id, name: `${code} ${stays} as ${session.instanceId}` }));
    return session.name;
  }

  async function save() {
    const session = random.pick(open);
    if (!session) return undefined;
    const index = Math.floor(random() * session.stays.length);
    const stay = session.stays[index];
    const draft = { xml: spigesCase(stay, `D${++serial}`), baseRevision: session.revisions[index] ?? 0 };
    session.revisions[index] = succeeded(
      await hospital.call('PUT', `/${session.id}/draft/cases/${index}`, draft),
    ).revision;
    session.data = session.data.replace(new RegExp(`<Fall fall_id="${stay}".*?</Fall>`, 's'), draft.xml);
    return session.name;
  }

  async function apply(session) {
    const data =
      session.revisions.length === 0 && random() < 0.5 ? documentOf(session.stays, `R${++serial}`) : undefined;
    await post(session, 'complete', { data });
    applied.push(data ?? session.data);
    world.lastApplied = session.id;
  }

  return {
    create: [12, create],
    save: [3, save],
    apply: [10, ending(apply)],
    discard: [1, ending((session) => post(session, 'cancel'))],
    expire: [1, ending(({ id }) => stack.sql('update sessions set expires_at = now() where id = $1', [id]))],
  };
}

function receiving(world) {
  const { hospital, random, record } = world;
  const moods = {
    healthy: record.answer,
    'is down': 503,
    refuses: 400,
    hangs: () => {},
    'stores, and drops the connection': (response, webhook) => record.take(webhook) && response.destroy(),
    'stores, and never answers': (_response, webhook) => record.take(webhook),
  };

  function changeMood() {
    const mood = random.pick(['healthy', 'healthy', ...Object.keys(moods)]);
    const answer = moods[mood];
    hospital.receiver.usual = (response, webhook) => {
      if (webhook.url !== '/hook') response.writeHead(404).end();
      else if (typeof answer === 'number') response.writeHead(answer).end();
      else answer(response, webhook);
    };
    return mood;
  }

  async function poll() {
    if (!world.polls || !world.lastApplied) return undefined;
    record.store(succeeded(await hospital.call('GET', `/${world.lastApplied}/data`)).data);
    return 'the last result';
  }

  return { receiver: [5, changeMood], poll: [6, poll], wait: [4, () => sleep(random.pick([50, 300, 1200]), '')] };
}

function connecting(world, forward) {
  const { stack, hospital, random } = world;
  world.dial = async () => {
    world.connector ??= await startConnector(stack, { token: await connectorToken(stack, hospital), forward });
  };

  async function changeTransport() {
    const webhookTransport = random.pick(['CONNECTOR', 'CONNECTOR', 'CONNECTOR', 'HTTP']);
    world.polls = false;
    world.byConnector = webhookTransport === 'CONNECTOR';
    await hospital.change({ webhookTransport });
    return webhookTransport;
  }

  async function comeOrGo() {
    await world.connector?.stop();
    world.connector = undefined;
    if (random() < 0.7) await world.dial();
    return world.connector ? 'comes, with a new token' : 'goes';
  }

  return { transport: [6, changeTransport], connector: [4, comeOrGo] };
}

function operating(world, address) {
  const { stack, hospital, random, ended } = world;
  const change = async (fields) => (await hospital.change(fields)) && JSON.stringify(fields);
  const sending = () => stack.sql('select from delivery_leases where profile_id = $1', [hospital.id]);

  async function changeAddress() {
    const webhookUrl = random.pick([address, address, `${address}-gone`, null]);
    world.polls = false;
    const told = await change({ webhookUrl });
    // Nobody can call back a request that has left, so the HIS begins to poll once the last has ended.
    if (!webhookUrl && !world.byConnector)
      world.polls = await until('no send is under way', async () => (await sending()).length === 0);
    return told;
  }

  async function replayOne() {
    const id = random.pick(ended);
    if (!id) return undefined;
    const { status } = await stack.admin('POST', `/deliveries/${id}/replay`, { currentStaysOnly: random() < 0.3 });
    if (![200, 404, 409].includes(status)) throw new Error(`A replay was answered ${status}`);
    return `the session that ended as number ${ended.indexOf(id) + 1}, ${status}`;
  }

  async function replayAll() {
    return JSON.stringify(succeeded(await stack.admin('POST', '/deliveries/replay', { profileId: hospital.id })));
  }

  return {
    address: [3, changeAddress],
    pause: [2, () => change({ webhookPaused: random() < 0.3 })],
    recovery: [1, () => change({ webhookRecoveryHours: random.pick([0, 72, 72]) })],
    replay: [3, replayOne],
    'replay all': [2, replayAll],
  };
}
