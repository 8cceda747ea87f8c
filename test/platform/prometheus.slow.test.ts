import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse, stringify } from 'yaml';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { hang } from '../support/receiver.ts';
import { skipWithoutRedis } from '../support/servers.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { keepBusy, skipWithout, startProgram } from './support/programs.ts';

const pathOf = (file) => join(import.meta.dirname, '../..', file);
const read = (file) => readFileSync(pathOf(file), 'utf8');
const [{ rules }] = parse(read('docs/alerts.yml')).groups;
const alerts = rules.flatMap(({ alert }) => alert ?? []);

await t.test('every alert has a section in the runbook, a case in which it fires, and one of silence', async (t) => {
  const cases = parse(read('test/platform/alerts.test.yml')).tests.flatMap((test) => test.alert_rule_test);
  for (const alert of alerts) {
    t.match(read('docs/runbook.md'), `\n## ${alert}\n`);
    const fires = cases.filter(({ alertname }) => alertname === alert).map((one) => 'exp_alerts' in one);
    t.same(new Set(fires), new Set([true, false]), alert);
  }
});

await t.test('promtool passes those cases', { skip: skipWithout('promtool') }, async (t) => {
  const result = spawnSync('promtool', ['test', 'rules', pathOf('test/platform/alerts.test.yml')], {
    encoding: 'utf8',
  });
  t.equal(result.status, 0, `${result.stdout}${result.stderr}`.trim().split('\n').slice(1).join(' '));
});

await t.test('with a real Prometheus', { skip: skipWithout('prometheus') || skipWithoutRedis }, async (t) => {
  const stack = await startStack(t, { redis: true });
  const port = await freePort();
  const targets = stack.processes.map(({ operationsUrl }) => new URL(operationsUrl).host);
  const configuration = {
    global: { scrape_interval: '1s', evaluation_interval: '1s' },
    rule_files: [pathOf('docs/alerts.yml')],
    scrape_configs: [{ job_name: 'any name', static_configs: [{ targets }] }],
  };
  stack.own(
    await startProgram('prometheus', {
      port,
      files: { 'prometheus.yml': stringify(configuration) },
      argumentsFor: () => [
        '--config.file=prometheus.yml',
        '--storage.tsdb.path=data',
        `--web.listen-address=127.0.0.1:${port}`,
      ],
    }),
  );
  async function ask(query) {
    const response = await fetch(`http://127.0.0.1:${port}/api/v1/query?${new URLSearchParams({ query })}`);
    if (response.status === 503) return [];
    const { data, error } = await response.json();
    if (error) throw new Error(`${query}: ${error}`);
    return data.result.filter(({ value }) => value[1] !== 'NaN');
  }
  const answerTo = (query) => until(`${query} has an answer`, () => ask(query).then((rows) => rows.length > 0 && rows));

  const name = 'Hôpital "du Lac"';
  const [busy, failing, paused, slow] = await Promise.all([
    stack.addHospital({ name: 'Busy' }),
    stack.addHospital({ name }),
    stack.addHospital({ name: 'Paused', webhookPaused: true }),
    stack.addHospital({ name: 'Slow', webhookMaxConcurrency: 2, webhookTimeoutMs: 300_000 }),
  ]);
  failing.receiver.usual = 400;
  slow.receiver.usual = hang;
  for (const hospital of [failing, paused, slow, slow, slow]) await hospital.apply();

  await t.test("each of the dashboard's queries has an answer", async (t) => {
    const stop = keepBusy(1, async () => stack.delivery(await busy.apply(), 'DELIVERED'));
    t.teardown(stop);
    for (const { title, targets } of JSON.parse(read('deploy/grafana/dashboard.json')).panels) {
      for (const { expr, legendFormat } of targets) {
        const [{ metric }] = await answerTo(expr.replaceAll('$__rate_interval', '1m').replaceAll('$hospital', '.*'));
        const labels = [...legendFormat.matchAll(/{{(\w+)}}/g)].map(([, label]) => label);
        t.same(
          labels.filter((label) => !metric[label]),
          [],
          `${title} has the labels of its legend`,
        );
      }
    }
  });

  await t.test('the alerts name only metrics that exist', async (t) => {
    for (const metric of new Set(rules.flatMap(({ expr }) => expr.match(/casebridge[_:]\w+/g)))) {
      t.ok(await answerTo(metric), metric);
    }
  });

  await t.test("KEDA's query counts what more workers would help with", async (t) => {
    const [{ metadata }] = parse(read('deploy/kubernetes/worker-scaling.yaml')).spec.triggers;
    t.match(
      await answerTo(`${metadata.query} == 2`),
      [{ value: { 1: '2' } }],
      'two of the slow one, none of the others',
    );
  });

  await t.test('a failure is raised under the name of its hospital, and nothing else is', async (t) => {
    await answerTo('ALERTS{alertname="CasebridgeDeliveriesFailed"}');
    const raised = await answerTo('ALERTS and on () count(ALERTS) == 1');
    t.match(raised, [{ metric: { alertname: 'CasebridgeDeliveriesFailed', profile: failing.id, name } }]);
  });

  for (const [alert, cause] of [
    ['CasebridgeRedisDown', () => stack.redis.halt()],
    ['CasebridgeDatabaseDown', () => stack.database.halt()],
    ['CasebridgeNoApi', () => stack.apis[0].stop()],
    ['CasebridgeNoWorker', () => stack.workers[0].stop()],
  ]) {
    await t.test(`without any traffic, ${alert} is raised`, async (t) => {
      await cause();
      t.ok(await answerTo(`ALERTS{alertname="${alert}"}`));
    });
  }
});
