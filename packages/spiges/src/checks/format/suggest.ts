/** How many letters must be added, dropped, changed or swapped with their neighbour. */
function distance(a: string, b: string): number {
  let [older, previous] = [[] as number[], Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + Number(a[row - 1] !== b[column - 1]),
        isSwap ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}

const plain = (name: string): string => name.toLowerCase().replace(/[-_.]/g, '');

/** The known name that was most likely meant. There is none where two are as near as each other. */
export function suggest(written: string, known: readonly string[]): string | undefined {
  const wanted = plain(written);
  let least = Math.min(3, Math.ceil(wanted.length / 5));
  let nearest: string[] = [];
  for (const name of known) {
    const candidate = plain(name);
    if (Math.abs(candidate.length - wanted.length) > least) continue;
    const edits = distance(wanted, candidate);
    if (edits < least) [least, nearest] = [edits, []];
    if (edits === least) nearest.push(name);
  }
  // `poa` for `diagnose_poa`
  if (nearest.length === 0) nearest = known.filter((name) => name.endsWith(`_${written.toLowerCase()}`));
  return nearest.length === 1 ? nearest[0] : undefined;
}
