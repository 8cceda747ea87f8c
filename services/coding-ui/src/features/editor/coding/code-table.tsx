import { type CodeFacts, catalogueDate, normalizeCode } from '@casebridge/spiges';
import { Icon, IconButton } from '@casebridge/ui';
import { type ReactElement, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { EditionLabel } from '../../../base/controls/labels.tsx';
import { useFocusTarget } from '../../../base/focus.ts';
import { KEYS } from '../../../base/keys.ts';
import { useLabels } from '../../../base/language/use-labels.ts';
import { type CodedList, codeOf } from '../../../model/case-layout.ts';
import type { CaseReport } from '../../../model/report-store.ts';
import { useSession } from '../../../model/session-store.ts';
import { openDialog } from '../../../model/view-store.ts';
import { CodeField } from './code-field.tsx';
import { CodeRow } from './code-row.tsx';
import { appendCodes } from './row-actions.ts';
import { type Run, useLiveRows } from './use-live-rows.ts';

/** That of a row whose title takes one line. */
const ROW_HEIGHT = 35;

export function CodeTable({ list, report }: { list: CodedList; report: CaseReport }): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const readOnly = useSession((session) => session.readOnly);
  const { kind } = list;
  const blocks = report.fall.blocks[list.block];
  const date = catalogueDate(report.fall);
  const edition = report.facts[kind]?.edition;
  const table = useRef<HTMLTableElement>(null);
  const runs = useLiveRows(table, list.block, blocks.length);
  const factsAt = (index: number): CodeFacts | null | undefined =>
    report.facts[kind]?.find(normalizeCode(blocks[index]?.attributes[list.codeAttribute] ?? ''));

  function liveRow(index: number): ReactElement | undefined {
    const block = blocks[index];
    const place = { list, index, isLast: index === blocks.length - 1 };
    return (
      block && (
        <CodeRow
          key={index}
          {...place}
          block={block}
          date={date}
          facts={factsAt(index)}
          titleLanguage={edition?.language}
        />
      )
    );
  }

  /** As text, so that a screen reader and the browser's search still find them. */
  function plainRows({ from, count }: Run): ReactElement {
    const lines = blocks
      .slice(from, from + count)
      .map((block, n) => `${from + n + 1}\t${codeOf(list.block, block)}\t${factsAt(from + n)?.title ?? ''}`);
    return (
      <tbody key={`plain-${from}`} data-rows={count}>
        <tr>
          <td colSpan={list.columns.length + 4} className="plain-rows">
            <div style={{ height: count * ROW_HEIGHT, lineHeight: `${ROW_HEIGHT}px` }}>{lines.join('\n')}</div>
          </td>
        </tr>
      </tbody>
    );
  }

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
        <table
          ref={table}
          className="codes"
          data-read-only={readOnly}
          onFocus={({ target }) => useFocusTarget.setState(target.closest('tbody')?.id ?? '', true)}
        >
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
          {runs.map((run) => (run.isLive ? liveRow(run.from) : plainRows(run)))}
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
