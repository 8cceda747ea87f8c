// The layers of docs/architecture.md. Imports of types count too.
const PAGE = '^services/(coding-ui|console)/src';
const API = '^services/api/src';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Each folder may import those that follow it in the list, and none before it. */
function floors(name, root, folders) {
  return folders
    .slice(1)
    .map((folder, above) =>
      forbid(name, { path: `${root}/${folder}` }, { path: `${root}/(${folders.slice(0, above + 1).join('|')})` }),
    );
}

export default {
  forbidden: [
    forbid('no-circle', {}, { circular: true }),
    forbid('services-import-no-tool', { path: '^services/' }, { path: '^tools/' }),
    forbid('packages-import-no-service', { path: '^packages/' }, { path: '^(services|tools)/' }),
    forbid(
      'no-service-imports-another',
      { path: '^services/([^/]+)/' },
      { path: '^services/', pathNot: '^services/$1/' },
    ),
    forbid('sandbox-lies-below-the-command', { path: '^tools/sandbox/' }, { path: '^tools/cli/' }),
    forbid('stands-alone', { path: '^packages/(spiges|client)/' }, { path: '^packages/', pathNot: '^packages/$1/' }),
    forbid('pages-import-nothing-of-the-server', { path: `${PAGE}|^packages/ui/` }, { path: '^packages/shared/' }),

    ...floors('page-runs-downward', PAGE, ['app/', 'features/', 'model/', 'base/']),
    forbid(
      'no-feature-imports-another',
      { path: `${PAGE}/features/([^/]+)/` },
      { path: `${PAGE}/features/`, pathNot: `${PAGE}/features/$2/` },
    ),
    forbid('model-has-no-components', { path: `${PAGE}/model/` }, { path: '[.]tsx$' }),

    forbid('plumbing-imports-no-feature', { path: `${API}/plumbing/` }, { path: `${API}/(?!plumbing/)[^/]+/` }),
    ...floors('plumbing-runs-downward', `${API}/plumbing`, ['openapi/', 'auth/', 'http/', 'offload/', 'api-error']),
    {
      ...forbid(
        'no-circle-of-folders',
        { path: '^(services/(api|webhook-worker)|packages/shared)/src/[^/]+$' },
        { circular: true },
      ),
      scope: 'folder',
    },
  ],
  options: {
    includeOnly: '^(packages|services|tools)/[^/]+/src/',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
