import type { Database } from '@casebridge/shared/db';
import { z } from 'zod';
import { actorOf } from '../plumbing/auth/caller.ts';
import { DOCUMENT_BODY_LIMIT } from '../plumbing/http/document-field.ts';
import { ADMIN, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { packFileJob } from './jobs.ts';
import type { Library } from './library.ts';
import { editionName, kind, language, storedEdition, tags, validityQuery } from './schemas.ts';
import { listEditions, type StoredEdition, saveEdition } from './store.ts';
import { validityOf } from './validity.ts';

const file = z
  .unknown()
  .refine((body) => body instanceof Uint8Array, "must be the publisher's file")
  .meta({ type: 'string', format: 'binary' });

function present(stored: StoredEdition): z.output<typeof storedEdition> {
  return { ...stored, loadedAt: stored.loadedAt.toISOString() };
}

export function catalogueAdminRoutes(app: App, parts: { db: Database; offload: Offload; library: Library }): void {
  const { db, offload, library } = parts;

  app.get(
    `${ADMIN}/catalogues`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listCatalogues',
        tags,
        summary: 'List the loaded editions',
        response: { 200: pageSchema(storedEdition) },
      },
    },
    async () => ({ items: (await listEditions(db)).map(present), nextCursor: null }),
  );

  app.put(
    `${ADMIN}/catalogues/:kind/:edition/:language`,
    {
      config: { access: 'operator', rawBody: true },
      bodyLimit: DOCUMENT_BODY_LIMIT,
      schema: {
        operationId: 'loadCatalogue',
        tags,
        summary: "Load a publisher's file",
        description:
          "The BFS's CHOP systematic index (CSV) or the BfArM's ICD-10-GM metadata (`…syst_kodes.txt`), unchanged. " +
          'It replaces that edition in that language, or is refused with its first bad line and changes nothing. ' +
          'By default a CHOP edition applies in its year, ICD-10-GM 2024 in 2025 and 2026, and ICD-10-GM 2026 from 2027.',
        consumes: ['application/octet-stream'],
        params: z.object({ kind, edition: editionName, language }),
        querystring: validityQuery,
        body: file,
        response: { 200: storedEdition },
      },
    },
    async (request) => {
      const { params, query } = request;
      const bytes = request.body as Buffer<ArrayBuffer>;
      const validity = validityOf(params.kind, params.edition, query);
      const packed = await offload(packFileJob, { kind: params.kind, bytes }, bytes.length, bytes);
      const stored = await saveEdition(db, actorOf(request), { ...params, ...validity, ...packed });
      library.forget();
      return present(stored);
    },
  );
}
