import t from 'tap';
import { manifestOf, nodePackages } from '../../scripts/workspace.ts';

const pins = (folder, kind = 'dependencies') =>
  Object.entries(manifestOf(folder)[kind] ?? {}).map((pin) => pin.join('@'));
const thirdParty = (folders) =>
  new Set(folders.flatMap((folder) => pins(folder)).filter((pin) => !pin.includes('workspace:')));
const needed = thirdParty(nodePackages().filter((folder) => folder !== 'tools/sandbox'));

// An installed Casebridge has the root's dependencies and no others.
t.test("the root's dependencies are Node and exactly those of the packages", async (t) => {
  t.ok(needed.size > 0);
  t.strictSame(new Set(pins('.').filter((pin) => !pin.startsWith('node@'))), needed);
});

t.test('what only the sandbox needs is optional, so that the production image does without', async (t) => {
  t.strictSame(new Set(pins('.', 'optionalDependencies')), thirdParty(['tools/sandbox']).difference(needed));
});

t.test('the client depends on nothing', async (t) => t.strictSame(pins('packages/client'), []));
