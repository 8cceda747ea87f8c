import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const SEED = 1;

export function readSearches(text) {
  const lines = text.split('\n').filter((line) => line && !line.startsWith('#'));
  return lines.map((line) => {
    const [kind, query, codes] = line.split(' | ');
    return { kind, query, codes: codes.split(' ') };
  });
}

const lotOf = ({ query }) => hash('sha256', `${SEED} ${query}`);
const fixture = (name) => readSearches(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
const shuffled = fixture('searches.txt').sort((a, b) => lotOf(a).localeCompare(lotOf(b)));

/** Whoever tunes the search looks only at how many of these succeed, never at which. */
export const HELD_OUT = shuffled.slice(0, shuffled.length / 3);
/** Held out too, and written without sight of the lists of everyday words. */
export const BLIND = fixture('blind-searches.txt');
export const TUNING = shuffled.slice(shuffled.length / 3);

/** The searches that have no right code among the first five. */
export function missesOf(searches, catalogues) {
  return searches.filter(
    ({ kind, query, codes }) =>
      !catalogues[kind].search(query, 5).some(({ code }) => codes.some((right) => code.startsWith(right))),
  );
}
