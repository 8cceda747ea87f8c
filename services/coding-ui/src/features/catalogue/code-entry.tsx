import { type CatalogueKind, type CodeDetail, type CodeNote, formatCode } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EditionLabel } from '../../base/controls/labels.tsx';

function Notes({ notes }: { notes: CodeNote[] }): ReactElement | null {
  const { t } = useTranslation();
  if (notes.length === 0) return null;
  return (
    <dl className="code-notes">
      {[...Map.groupBy(notes, (note) => note.kind)].map(([kind, group]) => (
        <div key={kind} data-kind={kind}>
          <dt>{t(`catalogue.notes.${kind}`)}</dt>
          {[...new Set(group.map((note) => note.text))].map((text) => (
            <dd key={text}>{text}</dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

export function CodeEntry({ kind, detail }: { kind: CatalogueKind; detail: CodeDetail }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="code-entry">
      <h3>
        <span className="code">{formatCode(kind, detail.code) + (detail.mark ?? '')}</span> {detail.title}
      </h3>
      <p className="tags">
        <EditionLabel kind={kind} edition={detail.edition} />
        {!detail.codable && <span className="tag">{t('catalogue.notCodable')}</span>}
        {detail.lateral && <span className="tag">{t('catalogue.lateral')}</span>}
        {detail.supplementary && <span className="tag">{t('catalogue.supplementary')}</span>}
      </p>
      <Notes notes={detail.notes} />
    </div>
  );
}

/** The notes of the levels above apply to a code too. */
export function InheritedNotes({ kind, detail }: { kind: CatalogueKind; detail: CodeDetail }): ReactElement[] {
  return detail.parents
    .filter((parent) => parent.notes.length > 0)
    .toReversed()
    .map((parent) => (
      <section key={parent.code}>
        <h4 className="eyebrow">{`${formatCode(kind, parent.code)} ${parent.title}`}</h4>
        <Notes notes={parent.notes} />
      </section>
    ));
}
