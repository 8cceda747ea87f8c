import { currentLink } from '../base/tab.ts';
import type { CaseDraft } from './case-draft.ts';

export interface LeftOverCase {
  index: number;
  before: string;
  after: string;
}

/** What this tab must still know after a reload. */
interface TabMemory {
  access?: { launch: string; token: string } | undefined;
  /** The index of the case that was open. */
  openCase?: number | undefined;
  /** Only cases that the server does not have yet, by index. */
  unsaved?: [number, CaseDraft][] | undefined;
  /** Once the session has ended: the changes that the hospital did not get. */
  leftOver?: LeftOverCase[];
}

const key = `casebridge:${currentLink().sessionId}`;
let memory: TabMemory = read();

function read(): TabMemory {
  try {
    return history.state?.[key] ?? JSON.parse(sessionStorage.getItem(key) ?? '{}');
  } catch {
    return {};
  }
}

function writeSessionStorage(): boolean {
  try {
    sessionStorage.setItem(key, JSON.stringify(memory));
    return true;
  } catch {
    return false;
  }
}

export function recall(): TabMemory {
  return memory;
}

/** A cross-site frame is often denied sessionStorage; its history entry survives a reload just as well. */
export function remember(change: TabMemory): void {
  memory = { ...memory, ...change };
  if (writeSessionStorage()) {
    if (history.state?.[key]) history.replaceState(null, '');
    return;
  }
  try {
    history.replaceState({ [key]: memory }, '');
  } catch {
    // Safari limits how often the entry may change. The next change writes everything again.
  }
}
