import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { ROOT } from '../../scripts/workspace.ts';
import { apiSettings } from '../../services/api/src/settings.ts';
import { workerSettings } from '../../services/webhook-worker/src/settings.ts';
import { CASEBRIDGE, outputOf } from './support/command.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));

const linksIn = (page, text = read(page)) =>
  [...text.matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
const anchorsIn = (page) =>
  read(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

await t.test('every link leads somewhere', async (t) => {
  const isBroken = ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsIn(file).includes(anchor));
  for (const page of ['README.md', ...PAGES]) t.same(linksIn(page).filter(isBroken), [], page);
});

await t.test('every page is a reader’s start, or is listed at the top of one', async (t) => {
  const starts = linksIn('README.md', read('README.md').split('## Manual')[1]).map(({ file }) => file);
  const listed = starts.flatMap((page) => linksIn(page, read(page).split('\n## ')[0]).map(({ file }) => file));
  t.same(
    PAGES.filter((page) => ![...starts, ...listed].includes(page)),
    [],
  );
});

await t.test('every route that it names is in Swagger UI', async (t) => {
  const shapeOf = (path) => path.replace(/\{\w+\}/g, '{}');
  const routes = Object.entries(parse(read('openapi.yaml')).paths);
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/`(GET|POST|PUT|PATCH|DELETE) …?(\/[^`? ]+)/g)]);
  const exists = ([, method, path]) =>
    routes.some(([route, methods]) => shapeOf(route).endsWith(shapeOf(path)) && methods[method.toLowerCase()]);
  t.ok(named.length > 50);
  t.same(
    named.filter((mention) => !exists(mention)).map(([text]) => text),
    [],
  );
});

await t.test('it has every setting and every command', async (t) => {
  const settings = Object.keys({ ...apiSettings.shape, ...workerSettings.shape });
  t.same(
    settings.filter((name) => !(read('docs/deploy.md') + read('docs/traces.md')).includes(name.toUpperCase())),
    [],
  );
  const help = await outputOf([...CASEBRIDGE, '--help'], { cwd: ROOT });
  const commands = help.split('Commands:')[1].match(/(?<=^ {2})\w+/gm);
  t.same(
    commands.filter((name) => !read('docs/sandbox.md').includes(`\`${name}`)),
    ['help'],
  );
});
