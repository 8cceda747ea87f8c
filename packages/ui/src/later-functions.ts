// The functions after Chromium 109 that a page's `lib` in tsconfig.json allows. Import this before anything else.

function supply(owner: object, functions: object): void {
  for (const [name, value] of Object.entries(functions)) {
    // Not by assignment, which would show them to every for…in.
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

const LONE_SURROGATE = /\p{Surrogate}/gu;

supply(Array.prototype, {
  toReversed<Item>(this: Item[]) {
    return [...this].reverse();
  },
  toSorted<Item>(this: Item[], compare?: (a: Item, b: Item) => number) {
    return [...this].sort(compare);
  },
  toSpliced<Item>(this: Item[], ...splice: [number, number, ...Item[]]) {
    const copy = [...this];
    copy.splice(...splice);
    return copy;
  },
  with<Item>(this: Item[], index: number, item: Item) {
    return this.toSpliced(index, 1, item);
  },
});

supply(String.prototype, {
  isWellFormed(this: string) {
    return this.search(LONE_SURROGATE) < 0;
  },
  toWellFormed(this: string) {
    return this.replace(LONE_SURROGATE, '\uFFFD');
  },
});

supply(Map, {
  groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key) {
    const groups = new Map<Key, Item[]>();
    for (const [index, item] of [...items].entries()) {
      const key = keyOf(item, index);
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return groups;
  },
});

export {};
