import { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import type { App } from '../plumbing/http/server.ts';
import type { Library } from './library.ts';
import * as schemas from './schemas.ts';

const CATALOGUES = '/api/v1/coding/catalogues';
const { kind, tags } = schemas;
// The coding page's token stops working here when its session ends.
const config = { access: 'partner', errors: ['SESSION_CLOSED', 'SESSION_EXPIRED'] } as const;

export function catalogueRoutes(app: App, library: Library): void {
  app.get(
    `${CATALOGUES}/:kind/codes`,
    {
      config,
      schema: {
        operationId: 'searchCodes',
        tags,
        summary: 'Search ICD-10-GM or CHOP',
        description:
          'By code, title, alphabetical index, abbreviation or everyday word, forgiving typing errors. ' +
          'The exact code comes first, and codable before not codable.',
        params: z.object({ kind }),
        querystring: schemas.searchQuery,
        response: { 200: schemas.searchResponse },
      },
    },
    async ({ params, query }) => {
      const catalogue = await library.open(params.kind, query.date ?? null, query.language);
      return { items: catalogue.search(query.q, query.limit, query.context), edition: catalogue.edition };
    },
  );

  app.get(
    `${CATALOGUES}/:kind/codes/:code`,
    {
      config,
      schema: {
        operationId: 'getCode',
        tags,
        summary: 'Read a code with its parents, children and notes',
        params: z.object({ kind, code: schemas.givenCode.meta({ examples: ['I21'] }) }),
        querystring: schemas.editionQuery,
        response: { 200: schemas.codeDetail },
      },
    },
    async ({ params, query }) => {
      const detail = (await library.open(params.kind, query.date ?? null, query.language)).detail(params.code);
      if (!detail) throw notFound('code in the edition for that date');
      return detail;
    },
  );

  app.post(
    `${CATALOGUES}/lookup`,
    {
      config,
      schema: {
        operationId: 'lookUpCodes',
        tags,
        summary: 'Look up many codes at once',
        description: 'Titles, and the facts that the checks need.',
        body: schemas.lookupRequest,
        response: { 200: schemas.lookupResponse },
      },
    },
    (request) => library.lookUp(request.body),
  );
}
