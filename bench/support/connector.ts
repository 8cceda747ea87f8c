import { connect } from '../../packages/client/src/index.ts';
import type { Bench } from './bench.ts';
import type { Hospital, System } from './system.ts';

/** A hospital whose connector runs in this process, beside the receiver. */
export async function hospitalWithConnector(bench: Bench, system: System): Promise<Hospital> {
  const hospital = await system.addHospital({ webhookTransport: 'CONNECTOR', webhookUrl: null });
  const { token } = await system.admin<{ token: string }>(
    'POST',
    `/integration-profiles/${hospital.id}/connector-token`,
  );
  const stopping = new AbortController();
  const server = `http://127.0.0.1:${system.api.port}`;
  const ended = connect({ server, token, forward: bench.receiver.url, signal: stopping.signal });
  bench.defer(() => {
    stopping.abort();
    return ended;
  });
  return hospital;
}
