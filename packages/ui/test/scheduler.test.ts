import { mock } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import t from 'tap';
import { createScheduler } from '../src/scheduler.ts';

async function pass(ms) {
  for (let passed = 0; passed < ms; passed += 100) {
    mock.timers.tick(100);
    await settle();
  }
}

t.beforeEach(() => mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 0 }));
t.afterEach(() => mock.timers.reset());

const start = (tasks, onFailure = () => undefined) => {
  const scheduler = createScheduler(() => false);
  scheduler.start({ tasks, onFailure });
  return scheduler;
};

await t.test('one thing runs at a time, however often it is woken', async (t) => {
  const log = [];
  const slow = Promise.withResolvers();
  const once = (name, done) => ({
    dueAt: () => (log.includes(name) ? undefined : 0),
    async run() {
      log.push(`${name} begins`);
      await done;
      log.push(name);
    },
  });
  const scheduler = start([once('save', slow.promise), once('status')]);
  await pass(100);
  scheduler.wake();
  scheduler.retryNow();
  const applied = scheduler.inTurn(async () => log.push('apply'));
  await pass(1000);
  t.same(log, ['save begins']);
  slow.resolve();
  await applied;
  await pass(100);
  t.same(log, ['save begins', 'save', 'apply', 'status begins', 'status']);
});

function failing() {
  const seconds = [];
  async function run() {
    seconds.push(Math.floor(Date.now() / 1000));
    throw new Error('down');
  }
  return { seconds, dueAt: () => 0, run };
}

await t.test('failures wait longer each time, up to a limit, until the connection is back', async (t) => {
  const task = failing();
  const scheduler = start([task]);
  await pass(50_000);
  scheduler.retryNow();
  await pass(100);
  t.same(task.seconds, [0, 1, 3, 7, 15, 30, 45, 50]);
});

await t.test('a wait that the server names is kept', async (t) => {
  const task = failing();
  start([task], () => 20_000);
  await pass(30_000);
  t.same(task.seconds, [0, 20]);
});
