import type { CatalogueKind, EditionInfo } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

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
