/** Compares what the API promised (in order per instanceId) with the webhooks that receivers took (in order of arrival). */
export function tally(promised, taken) {
  const bySession = Map.groupBy(taken, ({ event }) => event.session_id);
  const turnOf = new Map(promised.map(({ sessionId }, turn) => [sessionId, turn]));
  const counts = { lost: 0, wrongBytes: 0, twoOutcomes: 0, outOfOrder: 0, duplicates: taken.length - bySession.size };

  for (const { sessionId, accepted, data } of promised) {
    const webhooks = bySession.get(sessionId) ?? [];
    const [first] = webhooks;
    if (accepted.length > 1 || new Set(webhooks.map(({ event }) => event.event_type)).size > 1) counts.twoOutcomes++;
    const [type, result] = accepted[0] === 'complete' ? ['case.coded', data] : ['case.discarded', undefined];
    const isRight = ({ event, body }) =>
      event.event_type === type && event.result_data === result && body.equals(first.body);
    if (!first) counts.lost++;
    else if (!webhooks.every(isRight)) counts.wrongBytes++;
  }

  const latest = new Map();
  for (const { event } of taken) {
    const turn = turnOf.get(event.session_id);
    if (turn < latest.get(event.instance_id)) counts.outOfOrder++;
    else latest.set(event.instance_id, turn);
  }
  return counts;
}
