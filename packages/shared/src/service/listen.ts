import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PlainError } from '../logging/index.ts';

/** Listens and returns the port, or fails with a line that names the setting to change. */
export async function listen(server: Server, host: string, port: number, portSetting: string): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const setting = code === 'EADDRINUSE' || code === 'EACCES' ? portSetting : 'HOST';
    throw new PlainError(`${setting} is not usable: listening on ${host}:${port} failed with ${code}.`);
  }
}
