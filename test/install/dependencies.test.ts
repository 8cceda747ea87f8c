import t from 'tap';
import { manifestOf, nodePackages } from '../../scripts/workspace.ts';

const pins = (folder) => Object.entries(manifestOf(folder).dependencies ?? {}).map((pin) => pin.join('@'));

// An installed Casebridge has the root's dependencies and no others.
t.test("the root's dependencies are Node and exactly those of the packages", async (t) => {
  const needed = new Set(
    nodePackages()
      .flatMap(pins)
      .filter((pin) => !pin.includes('workspace:')),
  );
  t.ok(needed.size > 0);
  t.strictSame(new Set(pins('.').filter((pin) => !pin.startsWith('node@'))), needed);
});

t.test('the client depends on nothing', async (t) => t.strictSame(pins('packages/client'), []));
