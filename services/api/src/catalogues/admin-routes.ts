import type { Database } from '@casebridge/shared/db';
import { warningsOnCount } from '@casebridge/spiges/catalogue';
import { z } from 'zod';
import { ApiError } from '../plumbing/api-error.ts';
import { actorOf } from '../plumbing/auth/caller.ts';
import { DOCUMENT_BODY_LIMIT } from '../plumbing/http/document-field.ts';
import { ADMIN, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { type Job, LARGE_BYTES } from '../plumbing/offload/job.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { packCodesJob, packIndexJob, type Upload } from './jobs.ts';
import type { Library } from './library.ts';
import {
  editionName,
  kind,
  language,
  loadedEdition,
  loadedIndex,
  storedEdition,
  tags,
  validityQuery,
} from './schemas.ts';
import { listEditions, readContents, type StoredEdition, saveEdition, saveIndex } from './store.ts';
import { validityOf } from './validity.ts';

const file = z
  .unknown()
  .refine((body) => body instanceof Uint8Array, "must be the publisher's file")
  .meta({ type: 'string', format: 'binary' });

const editionParams = z.object({ kind, edition: editionName, language });
const upload = { config: { access: 'operator', rawBody: true }, bodyLimit: DOCUMENT_BODY_LIMIT } as const;

function present(stored: StoredEdition): z.output<typeof storedEdition> {
  return { ...stored, loadedAt: stored.loadedAt.toISOString() };
}

export function catalogueAdminRoutes(app: App, parts: { db: Database; offload: Offload; library: Library }): void {
  const { db, offload, library } = parts;

  /** Always on the thread, since a small archive may hold a large file. */
  function read<Input extends Upload, Output>(job: Job<Input, Output>, input: Input): Promise<Output> {
    const bytes = input.bytes as Uint8Array<ArrayBuffer>;
    return offload(job, input, Math.max(bytes.length, LARGE_BYTES), bytes.length < LARGE_BYTES ? undefined : bytes);
  }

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
      ...upload,
      schema: {
        operationId: 'loadCatalogue',
        tags,
        summary: "Load a publisher's file",
        description:
          "The BFS's CHOP systematic index (CSV) or the ICD-10-GM metadata of the BfArM (`…syst_kodes.txt`) or the BFS, " +
          'unchanged, or the ZIP archive that holds it. ' +
          'It replaces that edition in that language, or is refused with its first bad line and changes nothing. ' +
          'By default a CHOP edition applies in its year, ICD-10-GM 2024 in 2025 and 2026, and ICD-10-GM 2026 from 2027.',
        consumes: ['application/octet-stream'],
        params: editionParams,
        querystring: validityQuery,
        body: file,
        response: { 200: loadedEdition },
      },
    },
    async (request) => {
      const { params, query } = request;
      const validity = validityOf(params.kind, params.edition, query);
      const packed = await read(packCodesJob, { ...params, bytes: request.body as Uint8Array });
      const stored = await saveEdition(db, actorOf(request), { ...params, ...validity }, packed);
      library.forget();
      return { ...present(stored), warnings: warningsOnCount(params.kind, packed.count) };
    },
  );

  app.put(
    `${ADMIN}/catalogues/:kind/:edition/:language/index`,
    {
      ...upload,
      schema: {
        operationId: 'loadCatalogueIndex',
        tags,
        summary: 'Load an alphabetical index',
        description:
          "The BfArM's alphabetical index (`…alpha_edvtxt_….txt`) or Alpha-ID, unchanged, or the ZIP archive that holds " +
          "it. The edition must be loaded; the index may be of another year. It replaces that edition's earlier index.",
        consumes: ['application/octet-stream'],
        params: editionParams,
        body: file,
        response: { 200: loadedIndex },
      },
    },
    async (request) => {
      const { params } = request;
      const codes = (await readContents(db, params))?.content;
      if (!codes) throw new ApiError('NOT_FOUND', { message: 'Load this edition in this language before its index.' });
      const packed = await read(packIndexJob, { ...params, codes, bytes: request.body as Uint8Array });
      const stored = await saveIndex(db, actorOf(request), params, packed);
      library.forget();
      const { count, droppedCount, subdividedCount } = packed;
      return { ...present(stored), droppedCount, subdividedCount, warnings: warningsOnCount('index', count) };
    },
  );
}
