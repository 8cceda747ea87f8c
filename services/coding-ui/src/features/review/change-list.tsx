import { formatCode, normalizeCode, readCase } from '@casebridge/spiges';
import { type ReactElement, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { useLabels } from '../../base/language/use-labels.ts';
import { type BlockChange, changesBetween, type FieldChange } from '../../model/case-changes.ts';
import { listOf } from '../../model/case-layout.ts';
import { changedCases, useDrafts, xmlOf } from '../../model/draft-store.ts';
import { useCatalogue } from '../../model/report-store.ts';

function FieldLine({ change, field }: { change: BlockChange; field: FieldChange }): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const list = listOf(change.block);
  const { attribute, surgeon, before, after } = field;
  // A code that was only respelt would look the same twice if both were written with dots.
  const isCode = [list?.codeAttribute, 'diagnose_zusatz'].includes(attribute) && normalizeCode(before ?? '') !== after;
  const inWords = (value: string | undefined): string => {
    if (!value) return t('review.empty');
    return list && isCode ? formatCode(list.kind, value) : labels.value(attribute, value);
  };
  return (
    <span className="field-change">
      <span className="muted">
        {surgeon !== undefined && `${t('blocks.Operierende')} ${surgeon + 1}, `}
        {labels.field(attribute)}
      </span>{' '}
      {change.kind !== 'added' && <del>{inWords(before)}</del>}
      {change.kind !== 'added' && change.kind !== 'removed' && ' → '}
      {change.kind !== 'removed' && <ins>{inWords(after)}</ins>}
    </span>
  );
}

/** What differs between two texts of one case, in words. */
export function ChangeList({ before, after }: { before: string; after: string }): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const fall = useMemo(() => readCase(after), [after]);
  const earlier = useMemo(() => readCase(before), [before]);
  const changes = useMemo(() => changesBetween(earlier, fall), [earlier, fall]);
  const facts = useCatalogue().facts.factsFor(fall);
  if (changes.length === 0) return <p className="muted">{t('review.layoutOnly')}</p>;
  return (
    <ul className="changes">
      {changes.map((change) => {
        const list = listOf(change.block);
        const isWhole = change.kind === 'added' || change.kind === 'removed';
        const fields = change.fields.filter(({ attribute }) => !isWhole || attribute !== list?.codeAttribute);
        return (
          <li key={`${change.kind}-${change.block}-${change.index}`}>
            <span className={`tag ${change.kind}`}>{t(`review.${change.kind}`)}</span>
            <span className="change-subject">
              {labels.block(change)} <span className="code">{change.code}</span>{' '}
              <span className="muted">{list && facts[list.kind]?.find(normalizeCode(change.code))?.title}</span>
            </span>
            <span className="change-fields">
              {fields.map((field) => (
                <FieldLine key={`${field.surgeon}-${field.attribute}`} change={change} field={field} />
              ))}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

/** The same under the case's name. */
export function CaseChanges({ before, after }: { before: string; after: string }): ReactElement {
  const { t } = useTranslation();
  const { fallId } = useMemo(() => readCase(after), [after]);
  return (
    <section className="case-changes">
      <h3>{t('case.name', { fallId })}</h3>
      <ChangeList before={before} after={after} />
    </section>
  );
}

/** Since the document came. */
export function AllChanges(): ReactElement[] {
  const state = useDrafts();
  return changedCases(state).map((index) => (
    <CaseChanges key={index} before={state.originals[index]?.xml ?? ''} after={xmlOf(state, index)} />
  ));
}
