import type { Finding } from '../finding.ts';
import { de } from './de.ts';
import { en, type Wording } from './en.ts';
import { fr } from './fr.ts';
import { it } from './it.ts';

// The wording is our own and model-written in all four languages; it is not the federal platform's.

export type Message = Finding['message'];
export type MessageKey = keyof Wording['rules'];

function inEachLanguage(pick: (wording: Wording) => string): Message {
  return { de: pick(de), fr: pick(fr), it: pick(it), en: pick(en) };
}

export function messageFor(key: MessageKey): Message {
  return inEachLanguage((wording) => wording.rules[key]);
}

export function assessmentMessage(at: 'admission' | 'discharge', item: number, code: string): Message {
  return inEachLanguage((wording) => wording[at](`${wording.activities[item]} (${code}-)`));
}
