import * as fc from 'fast-check';

/** Seeded and short by default. FUZZ_FACTOR=100 FUZZ_SEED=7 runs a hundred times as many other inputs. */
export async function holds(t, property, count) {
  const numRuns = Math.ceil(count * Number(process.env.FUZZ_FACTOR ?? 1));
  await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns });
  t.pass(`holds for ${numRuns} inputs`);
}

/** Fails unless both outcomes of a property came up in more than this share of its runs. */
export function metBoth(t, { accepted, refused }, share) {
  t.ok(Math.min(accepted, refused) > share * (accepted + refused), `${accepted} accepted, ${refused} refused`);
}

/** One of the texts with a few places overwritten by a token, cut out or doubled. */
export function damaged(texts, tokens) {
  const change = fc.record({
    at: fc.noBias(fc.nat(1_000_000)),
    length: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(80)),
    put: fc.oneof(
      fc.constantFrom(...tokens),
      fc.constant(''),
      fc.constant(null),
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
  });
  return fc.tuple(fc.constantFrom(...texts), fc.array(change, { minLength: 1, maxLength: 3 })).map(([text, changes]) =>
    changes.reduce((result, { at, length, put }) => {
      const start = at % (result.length + 1);
      return (
        result.slice(0, start) + (put ?? result.slice(start, start + length).repeat(2)) + result.slice(start + length)
      );
    }, text),
  );
}
