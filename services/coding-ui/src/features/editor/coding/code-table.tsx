import { catalogueDate, normalizeCode } from '@casebridge/spiges';
import { Icon, IconButton } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EditionLabel } from '../../../base/controls/labels.tsx';
import { KEYS } from '../../../base/keys.ts';
import { useLabels } from '../../../base/language/use-labels.ts';
import type { CodedList } from '../../../model/case-layout.ts';
import type { CaseReport } from '../../../model/report-store.ts';
import { useSession } from '../../../model/session-store.ts';
import { openDialog } from '../../../model/view-store.ts';
import { CodeField } from './code-field.tsx';
import { CodeRow } from './code-row.tsx';
import { appendCodes } from './row-actions.ts';

export function CodeTable({ list, report }: { list: CodedList; report: CaseReport }): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const readOnly = useSession((session) => session.readOnly);
  const { kind } = list;
  const blocks = report.fall.blocks[list.block];
  const date = catalogueDate(report.fall);
  const edition = report.facts[kind]?.edition;
  const browse = (): void =>
    openDialog({
      name: 'catalogue',
      kind,
      date,
      code: '',
      onUse: readOnly ? undefined : (code) => appendCodes(list, { codes: [code] }),
    });
  return (
    <section className="card" aria-labelledby={`${kind}-title`}>
      <div className="card-head">
        <h3 id={`${kind}-title`}>{t(`coding.${kind}.title`)}</h3>
        {(edition || report.hasAllFacts) && <EditionLabel kind={kind} edition={edition} />}
        {edition && (
          <IconButton
            icon="book"
            label={t('catalogue.browse', { name: t(`catalogue.${kind}`) })}
            tabIndex={readOnly ? 0 : -1}
            onClick={browse}
          />
        )}
      </div>
      {blocks.length > 0 && (
        <table className="codes" data-read-only={readOnly}>
          <thead>
            <tr>
              <th scope="col" className="rank">
                <span className="unseen">{labels.field('diagnose_id')}</span>
              </th>
              <th scope="col" className="code-column">
                {labels.field(list.codeAttribute)}
              </th>
              <th scope="col">{t('coding.description')}</th>
              {list.columns.map((attribute) => (
                <th key={attribute} scope="col" data-column={attribute}>
                  {labels.field(attribute)}
                </th>
              ))}
              <th scope="col" className="buttons-column">
                <span className="unseen">{t('coding.actions')}</span>
              </th>
            </tr>
          </thead>
          {[...blocks.entries()].map(([index, block]) => (
            <CodeRow
              key={index}
              list={list}
              index={index}
              block={block}
              isLast={index === blocks.length - 1}
              date={date}
              facts={report.facts[kind]?.find(normalizeCode(block.attributes[list.codeAttribute] ?? ''))}
              titleLanguage={edition?.language}
            />
          ))}
        </table>
      )}
      {readOnly && blocks.length === 0 && <p className="field-group muted">{t(`coding.${kind}.none`)}</p>}
      {!readOnly && (
        <div className="add-row">
          <Icon name="add" />
          <CodeField
            field={{ block: list.block }}
            label={t(`coding.${kind}.add`)}
            placeholder={`${t(`coding.${kind}.add`)} – ${t('coding.addHint')}`}
            kind={kind}
            date={date}
            stored=""
            onEntry={(entry) => appendCodes(list, entry)}
          />
          <kbd>{kind === 'icd' ? KEYS.addDiagnosis : KEYS.addProcedure}</kbd>
        </div>
      )}
    </section>
  );
}
