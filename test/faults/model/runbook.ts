import { succeeded } from '../../support/stack.ts';
import { until } from '../../support/until.ts';

/** Does what docs/runbook.md says once a receiver is mended, until the overview is clear. Gives the extracts sent. */
export async function followRunbook(stack, { id: profileId }) {
  const admin = async (...request) => succeeded(await stack.admin(...request));
  const overview = async () => (await admin('GET', `/deliveries/overview?profileId=${profileId}`)).items[0];
  let extracts = 0;

  // A second round is for an attempt that a busy machine lets time out.
  for (let round = 0; round < 5; round++) {
    await admin('POST', '/deliveries/replay', { profileId, also: ['UNCOLLECTED'] });
    const failed = await admin('GET', `/deliveries?profileId=${profileId}&status=FAILED&limit=200`);
    const uncollected = await admin('GET', `/deliveries/uncollected?profileId=${profileId}&limit=200`);
    for (const { id, partlySuperseded, dismissedAt } of [...failed.items, ...uncollected.items]) {
      if (!partlySuperseded || dismissedAt) continue;
      await admin('POST', `/deliveries/${id}/replay`, { currentStaysOnly: true });
      extracts++;
    }
    await admin('POST', '/deliveries/dismiss', { profileId, supersededOnly: true });
    const left = await until('nothing is pending', async () => {
      const counts = await overview();
      return counts.pending === 0 && counts;
    });
    if (left.failed + left.uncollected === 0) return extracts;
  }
  throw new Error(`The runbook leaves ${JSON.stringify(await overview())}`);
}
