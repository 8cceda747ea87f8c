import { freePort, isPortFree } from './free-port.ts';

const DEFAULT_PORT = 3000;

export interface Ports {
  api: number;
  his: number;
  provider: number;
  postgres: number;
  apiMetrics: number;
  workerMetrics: number;
}

/**
 * The API gets the port that was asked for, and the others those that follow it where they are free. With port 0 the
 * ports of the last run come first, so that links and tokens still work after a restart.
 */
export async function choosePorts(asked: number | undefined, lastRun: Partial<Ports> = {}): Promise<Ports> {
  if (asked && !(await isPortFree(asked))) {
    throw new Error(`Port ${asked} is in use or not allowed. Choose another, or let --port 0 pick one.`);
  }
  const first = asked ?? DEFAULT_PORT;
  const chosen: number[] = [];
  const choose = async (name: keyof Ports): Promise<number> => {
    const wishes = first === 0 ? [lastRun[name]] : [first + chosen.length, lastRun[name]];
    const port = await firstFree(wishes.filter((wish) => wish !== undefined && !chosen.includes(wish)));
    chosen.push(port);
    return port;
  };
  const ports: Ports = {
    api: await choose('api'),
    his: await choose('his'),
    provider: await choose('provider'),
    postgres: await choose('postgres'),
    apiMetrics: await choose('apiMetrics'),
    workerMetrics: await choose('workerMetrics'),
  };
  // Nothing listens yet, so the system may have offered a port that was also wished for.
  return new Set(chosen).size === chosen.length ? ports : choosePorts(asked, lastRun);
}

async function firstFree(wishes: (number | undefined)[]): Promise<number> {
  for (const port of wishes) if (port !== undefined && (await isPortFree(port))) return port;
  return freePort();
}
