import { type Actor, recordAudit } from '@casebridge/shared/audit';
import { catalogues, type Database, transaction } from '@casebridge/shared/db';
import type { CatalogueKind, Language } from '@casebridge/spiges';
import type { Edition } from '@casebridge/spiges/catalogue';
import { and, eq, getTableColumns } from 'drizzle-orm';
import type { PackedCatalogue } from './jobs.ts';

interface EditionKey {
  kind: CatalogueKind;
  edition: string;
  language: Language;
}

export interface StoredEdition extends EditionKey, Edition {
  digest: string;
  codeCount: number;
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

export async function readContent(db: Database, key: EditionKey): Promise<Uint8Array | undefined> {
  const [row] = await db
    .select({ content: catalogues.content })
    .from(catalogues)
    .where(
      and(eq(catalogues.kind, key.kind), eq(catalogues.edition, key.edition), eq(catalogues.language, key.language)),
    );
  return row?.content;
}

/** Adds or replaces one edition in one language. It is one row, so readers see the old or the new, never a mix. */
export async function saveEdition(
  db: Database,
  actor: Actor,
  edition: EditionKey & Edition & PackedCatalogue,
): Promise<StoredEdition> {
  const row = { ...edition, content: Buffer.from(edition.content), loadedAt: new Date() };
  const { content: _bytes, ...stored } = row;
  await transaction(db, async (tx) => {
    await tx
      .insert(catalogues)
      .values(row)
      .onConflictDoUpdate({ target: [catalogues.kind, catalogues.edition, catalogues.language], set: row });
    await recordAudit(tx, actor, { action: 'catalogue.loaded', detail: stored });
  });
  return stored;
}
