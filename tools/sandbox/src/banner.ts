import { styleText } from 'node:util';
import type { Sandbox } from './start.ts';

export function banner({ running: { apiUrl, hisUrl }, issuer, dataDir }: Sandbox): string {
  const row = (label: string, value: string): string => `  ${styleText('dim', label.padEnd(18))}${value}`;
  return [
    '',
    `  ${styleText('bold', 'The Casebridge sandbox is running.')} Open ${styleText(['bold', 'cyan'], hisUrl)}`,
    '',
    row('Demo hospital', hisUrl),
    row('Console', `${apiUrl}/console/`),
    row('Swagger UI', `${apiUrl}/docs`),
    row('API', apiUrl),
    row('Token issuer', issuer),
    row('A token', `curl ${hisUrl}/token/coder    (or viewer, operator)`),
    row('Data and logs', dataDir),
    '',
    '  Ctrl-C stops it. The data is kept for the next start.',
    '',
  ].join('\n');
}
