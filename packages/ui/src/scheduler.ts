export interface Task {
  /** When the task next has work, on the clock of Date.now(); undefined while it has none. */
  dueAt(): number | undefined;
  run(): Promise<void>;
  /** Only what would otherwise be lost may run while nobody looks. */
  whileHidden?: boolean;
}

interface Scheduler {
  /** Hands over the work. That comes apart from creating, so that actions can take turns without importing any task. */
  start(work: Work): void;
  /** Looks at the tasks again; call it when anything changed that `dueAt` or `isHidden` reads. */
  wake(): void;
  /** Ends the waits that failures caused. */
  retryNow(): void;
  /** Runs a user's own action between two tasks, so that it never overlaps one. */
  inTurn<Result>(action: () => Promise<Result>): Promise<Result>;
}

interface Work {
  /** Of those that are due, the first runs. */
  tasks: Task[];
  /** May name the least time to wait, in milliseconds. */
  onFailure(error: unknown, task: Task): number | undefined;
}

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;
/** setTimeout fires at once when given more than 2³¹ ms. */
const LONGEST_SLEEP_MS = 3_600_000;

/** Runs one task at a time, so no request is ever made twice at once. */
export function createScheduler(isHidden: () => boolean): Scheduler {
  let work: Work = { tasks: [], onFailure: () => undefined };
  const setbacks = new Map<Task, { failures: number; retryAt: number }>();
  let line: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function startAt(task: Task): number {
    const dueAt = isHidden() && !task.whileHidden ? undefined : task.dueAt();
    return dueAt === undefined ? Infinity : Math.max(dueAt, setbacks.get(task)?.retryAt ?? 0);
  }

  async function attempt(task: Task): Promise<void> {
    try {
      await task.run();
      setbacks.delete(task);
    } catch (error) {
      const failures = setbacks.get(task)?.failures ?? 0;
      const wait = Math.max(
        Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS),
        work.onFailure(error, task) ?? 0,
      );
      setbacks.set(task, { failures: failures + 1, retryAt: Date.now() + wait });
    }
  }

  function runNext(): void {
    const task = work.tasks.find((candidate) => startAt(candidate) <= Date.now());
    if (task) void inTurn(() => attempt(task));
    else wake();
  }

  function wake(): void {
    clearTimeout(timer);
    const next = waiting > 0 ? Infinity : Math.min(...work.tasks.map(startAt));
    if (next < Infinity) timer = setTimeout(runNext, Math.min(Math.max(next - Date.now(), 0), LONGEST_SLEEP_MS));
  }

  function inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
    waiting += 1;
    clearTimeout(timer);
    const result = line.then(action).finally(() => {
      waiting -= 1;
      wake();
    });
    line = result.catch(() => undefined);
    return result;
  }

  function retryNow(): void {
    setbacks.clear();
    wake();
  }

  function start(given: Work): void {
    work = given;
    wake();
  }

  return { start, wake, retryNow, inTurn };
}
