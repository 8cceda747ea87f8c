import { type Actor, recordAudit } from '@casebridge/shared/audit';
import { catalogues, type Database, transaction } from '@casebridge/shared/db';
import type { CatalogueKind, Language } from '@casebridge/spiges';
import type { Edition } from '@casebridge/spiges/catalogue';
import { and, eq, getTableColumns, type SQL } from 'drizzle-orm';
import type { Contents, Packed } from './jobs.ts';

interface EditionKey {
  kind: CatalogueKind;
  edition: string;
  language: Language;
}

export interface StoredEdition extends EditionKey, Edition {
  digest: string;
  codeCount: number;
  indexDigest: string | null;
  termCount: number;
  loadedAt: Date;
}

const { content: _content, indexContent: _index, ...WITHOUT_CONTENT } = getTableColumns(catalogues);

export async function listEditions(db: Database): Promise<StoredEdition[]> {
  const rows = await db
    .select(WITHOUT_CONTENT)
    .from(catalogues)
    .orderBy(catalogues.kind, catalogues.edition, catalogues.language);
  return rows as StoredEdition[];
}

function isRowOf({ kind, edition, language }: EditionKey): SQL | undefined {
  return and(eq(catalogues.kind, kind), eq(catalogues.edition, edition), eq(catalogues.language, language));
}

export async function readContents(db: Database, key: EditionKey): Promise<Contents | undefined> {
  const [row] = await db
    .select({ content: catalogues.content, indexContent: catalogues.indexContent })
    .from(catalogues)
    .where(isRowOf(key));
  return row;
}

/** Adds or replaces one edition in one language. It is one row, so readers see the old or the new, never a mix. */
export function saveEdition(
  db: Database,
  actor: Actor,
  edition: EditionKey & Edition,
  { content, digest, count }: Packed,
): Promise<StoredEdition> {
  const detail = { ...edition, digest, codeCount: count, loadedAt: new Date() };
  const row = { ...detail, content: Buffer.from(content) };
  return transaction(db, async (tx) => {
    const [stored] = await tx
      .insert(catalogues)
      .values(row)
      .onConflictDoUpdate({ target: [catalogues.kind, catalogues.edition, catalogues.language], set: row })
      .returning(WITHOUT_CONTENT);
    await recordAudit(tx, actor, { action: 'catalogue.loaded', detail });
    return stored as StoredEdition;
  });
}

/** Adds or replaces the index of an edition that is loaded. */
export function saveIndex(db: Database, actor: Actor, key: EditionKey, index: Packed): Promise<StoredEdition> {
  const detail = { indexDigest: index.digest, termCount: index.count };
  return transaction(db, async (tx) => {
    const [stored] = await tx
      .update(catalogues)
      .set({ ...detail, indexContent: Buffer.from(index.content) })
      .where(isRowOf(key))
      .returning(WITHOUT_CONTENT);
    await recordAudit(tx, actor, { action: 'catalogue.loaded', detail: { ...key, ...detail } });
    return stored as StoredEdition;
  });
}
