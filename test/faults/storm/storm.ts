import { setTimeout as sleep } from 'node:timers/promises';
import { hospitalRecord, judgeRecord } from '../../support/record.ts';
import { seededRandom } from '../../support/seeded-random.ts';
import { startStack } from '../../support/stack.ts';
import { codeOnce } from './coder.ts';
import { addConnectors } from './connectors.ts';
import { faultLanes, WEBHOOK_TIMEOUT_MS } from './faults.ts';
import { tally } from './tally.ts';

const CODERS = 12;
const CODER_PAUSE_MS = 200;
// Longer than a dead worker's lease: after this long without a webhook, none is coming.
const QUIET_MS = 30_000;

/** Drives at least `sessions` sessions while every fault strikes `rounds` times, and counts what came of it. */
export async function storm(t, { seed, sessions, rounds, env }) {
  const stack = await startStack(t, { apis: 2, workers: 3, redis: true, env });
  const settings = {
    webhookTimeoutMs: rounds > 0 ? WEBHOOK_TIMEOUT_MS : 30_000,
    webhookMaxRetries: 100,
    webhookRetryMultiplier: 1.5,
  };
  const hospitals = await Promise.all([1, 2, 3].map(() => stack.addHospital(settings)));
  await addConnectors(stack, hospitals[2]);
  const record = hospitalRecord();
  const taken = receiveUnreliably(hospitals, record, seededRandom(seed));
  const promised = [];
  const killed = new Set();
  const struck = {};
  let raging = true;

  async function strike(lane, random) {
    for (let round = 0; round < rounds; round++) {
      for (const name of Object.keys(lane).sort(() => random() - 0.5)) {
        await sleep(500 + random() * 1500);
        await lane[name]();
        struck[name] = (struck[name] ?? 0) + 1;
      }
    }
  }

  async function code(number) {
    const random = seededRandom(seed + 100 + number);
    while (raging || promised.length < sessions) {
      // Few instanceIds and stays, used again at once and in any pairing, so that order is at stake all the time.
      const instanceId = `${number}-${random.pick([1, 2, 3])}`;
      const stays = random.pick([['A'], ['B'], ['C'], ['D'], ['A', 'B']]).map((stay) => `${number}-${stay}`);
      promised.push(await codeOnce(stack, random, hospitals[number % 3], { instanceId, stays }));
      if (raging) await sleep(random() * CODER_PAUSE_MS);
    }
  }

  const lanes = faultLanes(stack, seededRandom(seed + 1), killed);
  const faults = Promise.all(lanes.map((lane, index) => strike(lane, seededRandom(seed + 2 + index)))).finally(() => {
    raging = false;
  });
  await Promise.all([faults, ...Array.from({ length: CODERS }, (_, number) => code(number))]);

  const undelivered = async () => (await stack.sql(`select from deliveries where status <> 'DELIVERED'`)).length;
  while ((await undelivered()) > 0 && performance.now() - (taken.at(-1)?.at ?? 0) < QUIET_MS) await sleep(200);

  const died = stack.processes.filter((service) => !service.isAlive() && !killed.has(service)).length;
  const fenced = stack.processes.flatMap((service) => service.logged('attempt not recorded')).length;
  return {
    sessions: promised.length,
    ...tally(promised, taken),
    ...judgeRecord(
      promised.flatMap(({ accepted, data }) => (accepted[0] === 'complete' ? data : [])),
      record,
    ),
    undelivered: await undelivered(),
    died,
    fenced,
    struck,
  };
}

/** Receivers take their time and refuse now and then, so that faults find deliveries in hand and in retry. */
function receiveUnreliably(hospitals, record, random) {
  const taken = [];
  for (const { receiver } of hospitals) {
    receiver.usual = (response, webhook) => {
      const status = random() < 0.05 ? 503 : record.take(webhook);
      if (status === 200) taken.push(webhook);
      setTimeout(() => response.writeHead(status).end(), random() * 500);
    };
  }
  return taken;
}
