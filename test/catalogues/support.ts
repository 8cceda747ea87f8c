import { call } from '../support/stack.ts';

/** The catalogue and check routes, as an operator and a coder of a new hospital call them. */
export async function catalogueCalls(stack) {
  const hospital = await stack.addHospital();
  const coding = (path, { api = stack, ...options } = {}) =>
    call(`${api.url}/api/v1/coding${path}`, { token: hospital.coder, ...options });
  return {
    hospital,
    coding,
    load: (path, content) =>
      stack.admin('PUT', `/catalogues/${path}`, Buffer.from(content), { 'content-type': 'application/octet-stream' }),
    search: async (kind, query, api) =>
      (await coding(`/catalogues/${kind}/codes?${new URLSearchParams(query)}`, { api })).body,
    check: (data, language) => coding('/check', { method: 'POST', body: { data, language } }),
  };
}

const isOnCoding = ({ group, rule }) => group === 'coding' && !String(rule).startsWith('format-');

/** For each case, the rules on coding that fire. */
export const rulesOf = ({ body }) =>
  body.cases.map(({ findings }) =>
    findings
      .filter(isOnCoding)
      .map(({ rule }) => rule)
      .join(' '),
  );
