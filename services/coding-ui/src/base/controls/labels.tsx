import { type CatalogueKind, type CodeSummary, type EditionInfo, formatCode } from '@casebridge/spiges';
import { Icon } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export function CodeLine({ kind, item }: { kind: CatalogueKind; item: CodeSummary }): ReactElement {
  const { t } = useTranslation();
  return (
    <span className="code-line" data-codable={item.codable}>
      <span className="code">{formatCode(kind, item.code)}</span> <span>{item.title}</span>
      {!item.codable && <Icon name="right" label={t('catalogue.notCodable')} />}
    </span>
  );
}

export function EditionLabel({
  kind,
  edition,
}: {
  kind: CatalogueKind;
  edition: EditionInfo | undefined;
}): ReactElement {
  const { t } = useTranslation();
  if (!edition) return <span className="edition">{t('catalogue.missing')}</span>;
  if (edition.sample) return <span className="tag warning">{t('catalogue.sample')}</span>;
  return <span className="edition">{`${t(`catalogue.${kind}`)} ${edition.edition}`}</span>;
}

export function FindingCounts({ errors, warnings }: { errors: number; warnings: number }): ReactElement[] {
  const { t } = useTranslation();
  const counts = { error: errors, warning: warnings };
  return (['error', 'warning'] as const)
    .filter((severity) => counts[severity] > 0)
    .map((severity) => (
      <span
        key={severity}
        className={`count ${severity}`}
        role="img"
        aria-label={t(`findings.${severity}`, { count: counts[severity] })}
      >
        <Icon name={severity} />
        {counts[severity]}
      </span>
    ));
}
