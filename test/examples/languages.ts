import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';

const RECEIVERS = join(import.meta.dirname, '../../examples/receivers');
const lacks = (command) => spawnSync(command, ['--version']).status !== 0 && `${command} is not on PATH`;

export const languages = [
  {
    name: 'Python',
    skip: lacks('python3'),
    receiver: () => ['python3', join(RECEIVERS, 'receiver.py')],
    verdicts: (input) =>
      execFileSync('python3', ['-B', join(import.meta.dirname, 'verify_vectors.py')], {
        input,
        env: { ...process.env, PYTHONPATH: RECEIVERS },
      }),
  },
  {
    name: 'Java',
    skip: lacks('javac'),
    receiver: () => ['java', join(RECEIVERS, 'Receiver.java')],
    verdicts(input, scratch) {
      const sources = [join(RECEIVERS, 'Receiver.java'), join(import.meta.dirname, 'VerifyVectors.java')];
      execFileSync('javac', ['-Xlint:all', '-Werror', '-d', scratch, ...sources]);
      return execFileSync('java', ['-cp', scratch, 'VerifyVectors'], { input });
    },
  },
  {
    name: 'C#',
    skip: lacks('mcs'),
    receiver: (scratch) => ['mono', compileCSharp(scratch, 'Receiver')],
    verdicts: (input, scratch) =>
      execFileSync('mono', [compileCSharp(scratch, 'VerifyVectors', join(import.meta.dirname, 'VerifyVectors.cs'))], {
        input,
      }),
  },
];

function compileCSharp(scratch, main, ...moreSources) {
  const program = join(scratch, `${main}.exe`);
  execFileSync('mcs', [
    '-warnaserror',
    `-main:${main}`,
    `-out:${program}`,
    join(RECEIVERS, 'Receiver.cs'),
    ...moreSources,
  ]);
  return program;
}

/** Starts a receiver as its own header says. `nextLine` is what it logs next. */
export async function startReceiver(t, { receiver }, inbox, secrets) {
  const [command, file] = receiver(dirname(inbox));
  const child = spawn(command, [file, '0', inbox], {
    env: { ...process.env, LC_ALL: 'C.UTF-8', ...secrets },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  t.teardown(() => child.kill() && exited);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  return { url: (await nextLine()).replace('listening on ', ''), nextLine };
}
