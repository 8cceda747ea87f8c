import { type CatalogueKind, type CodeSummary, formatCode } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../controls/icon.tsx';

export function CodeLine({ kind, item }: { kind: CatalogueKind; item: CodeSummary }): ReactElement {
  const { t } = useTranslation();
  return (
    <span className="code-line" data-codable={item.codable}>
      <span className="code">{formatCode(kind, item.code)}</span> <span>{item.title}</span>
      {!item.codable && <Icon name="right" label={t('catalogue.notCodable')} />}
    </span>
  );
}
