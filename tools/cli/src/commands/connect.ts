import { type ConnectorEvent, connect } from '@casebridge/client/source';
import { Command, Option } from 'commander';
import { webUrl } from './target.ts';

export function connectCommand(): Command {
  return new Command('connect')
    .description('inside a hospital that opens no port: fetch its webhooks, and hand them to its receiver')
    .addOption(
      new Option('--server <url>', 'where Casebridge is reached')
        .env('CASEBRIDGE_URL')
        .argParser(webUrl)
        .makeOptionMandatory(),
    )
    .addOption(new Option('--forward <url>', "the hospital's receiver").argParser(webUrl).makeOptionMandatory())
    .addHelpText(
      'after',
      `
Settings come from the environment:
  CASEBRIDGE_CONNECTOR_TOKEN  from the operator (required), or its file in CASEBRIDGE_CONNECTOR_TOKEN_FILE
  HTTPS_PROXY, NO_PROXY       a proxy on the way to Casebridge
  NODE_EXTRA_CA_CERTS         a file with private CAs, for the proxy, Casebridge or the receiver`,
    )
    .action(run);
}

async function run({ server, forward }: { server: string; forward: string }): Promise<void> {
  const token = (await import('@casebridge/shared/config')).readSetting('CASEBRIDGE_CONNECTOR_TOKEN', process.env);
  if (!token)
    throw new Error("CASEBRIDGE_CONNECTOR_TOKEN is not set. Casebridge's operator makes one for your profile.");
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());
  const onEvent = (event: ConnectorEvent): void => console.log(JSON.stringify({ time: new Date(), ...event }));
  await connect({ server, forward, token, signal: stop.signal, onEvent });
}
