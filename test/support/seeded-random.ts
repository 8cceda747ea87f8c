/** A small repeatable generator: `random()` is in [0, 1), and `random.pick(list)` is one of the list. */
export function seededRandom(seed: number) {
  let state = Math.imul(seed + 1, 2654435761) || 1;
  function random() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }
  return Object.assign(random, { pick: <Item>(list: Item[]) => list[Math.floor(random() * list.length)] as Item });
}
