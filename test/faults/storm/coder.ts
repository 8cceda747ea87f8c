import { setTimeout as sleep } from 'node:timers/promises';
import { documentOf } from '../../support/record.ts';

/** Like a good HIS: repeats a call, on any API, until the answer is a definite one. */
async function insist(stack, random, send) {
  for (let tries = 0; tries < 600; tries++) {
    const answer = await send({ api: random.pick(stack.apis), signal: AbortSignal.timeout(30_000) }).catch(
      () => undefined,
    );
    if (answer && answer.status !== 503) return answer;
    await sleep(100);
  }
  throw new Error('The APIs have stopped answering');
}

/** Takes a document from create to its end, and returns what the API promised. */
export async function codeOnce(stack, random, hospital, { instanceId, stays }) {
  const created = await insist(stack, random, (options) =>
    hospital.create({ instanceId, data: documentOf(stays) }, options),
  );
  // A conflict here is our own session, whose 201 was lost.
  const sessionId = created.body.sessionId ?? created.body.conflictSessionId;
  if (!sessionId) throw new Error(`Create was answered ${created.status}`);

  const data = documentOf(stays, `${sessionId} Zürich`);
  const actions = random.pick([['complete'], ['complete'], ['complete'], ['cancel'], ['complete', 'cancel']]);
  const answers = await Promise.all(
    actions.map((action) =>
      insist(stack, random, (options) => hospital.call('POST', `/${sessionId}/${action}`, { data }, options)),
    ),
  );
  const accepted = actions.filter((_action, index) => answers[index].status === 200);
  if (accepted.length === 0) throw new Error(`Ending a session was answered ${answers.map(({ status }) => status)}`);
  return { sessionId, instanceId, accepted, data };
}
