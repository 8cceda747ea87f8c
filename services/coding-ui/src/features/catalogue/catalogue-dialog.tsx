import { type CatalogueKind, type CodeDetail, type CodeSummary, formatCode } from '@casebridge/spiges';
import { Modal, Note } from '@casebridge/ui';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { hasStatus } from '../../base/api/api-error.ts';
import { type CatalogueChoice, fetchCode, searchCodes } from '../../base/api/catalogue-calls.ts';
import { CodeLine } from '../../base/controls/labels.tsx';
import { useLanguage } from '../../base/language/language.ts';
import { useAnswer } from '../../model/use-answer.ts';
import { type CatalogueVisit, closeDialog } from '../../model/view-store.ts';
import { CodeEntry, InheritedNotes } from './code-entry.tsx';

interface Level {
  detail?: CodeDetail;
  children: CodeSummary[];
}

async function fetchLevel(choice: CatalogueChoice, code: string, signal: AbortSignal): Promise<Level> {
  if (code === '') return { children: (await searchCodes(choice, '', signal)).items };
  const detail = await fetchCode(choice, code, signal);
  return { detail, children: detail.children };
}

function moveByArrows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const links = [
    ...(event.currentTarget.closest('[role="dialog"]')?.querySelectorAll<HTMLElement>('.code-link, .primary') ?? []),
  ];
  links[links.indexOf(event.currentTarget) + step]?.focus();
}

interface CodeLinksProps {
  kind: CatalogueKind;
  items: CodeSummary[];
  onOpen(code: string): void;
}

function CodeLinks({ kind, items, onOpen }: CodeLinksProps): ReactElement[] {
  return items.map((item) => (
    <button
      key={item.code}
      type="button"
      className="code-link"
      onClick={() => onOpen(item.code)}
      onKeyDown={moveByArrows}
    >
      <CodeLine kind={kind} item={item} />
    </button>
  ));
}

export function CatalogueDialog({ kind, date, code: firstCode, onUse }: CatalogueVisit): ReactElement {
  const { t } = useTranslation();
  const [code, setCode] = useState(firstCode);
  const choice = { kind, date, language: useLanguage() };
  const { value: level, error } = useAnswer(code, (signal) => fetchLevel(choice, code, signal));
  const detail = level?.detail;
  const below = useRef<HTMLElement>(null);
  const useButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (level) (useButton.current ?? below.current?.querySelector('button'))?.focus({ preventScroll: true });
  }, [level]);

  const actions = detail?.codable && onUse && (
    <button
      ref={useButton}
      type="button"
      className="button primary"
      onKeyDown={moveByArrows}
      onClick={() => {
        closeDialog();
        onUse(detail.code);
      }}
    >
      {t('catalogue.use', { code: formatCode(kind, detail.code) })}
    </button>
  );
  return (
    <Modal
      title={t(`catalogue.${kind}`)}
      size="wide"
      backLabel={t('actions.back')}
      onBack={closeDialog}
      actions={actions}
    >
      {code !== '' && (
        <nav aria-label={t('catalogue.parents')} className="code-parents">
          <button type="button" className="code-link" onClick={() => setCode('')} onKeyDown={moveByArrows}>
            {t('catalogue.top')}
          </button>
          <CodeLinks kind={kind} items={detail?.parents ?? []} onOpen={setCode} />
        </nav>
      )}
      {error ? (
        <Note tone="warning">{t(hasStatus(error, 404) ? 'catalogue.notListed' : 'catalogue.unavailable')}</Note>
      ) : null}
      {!level && !error && <p className="muted">{t('catalogue.loading')}</p>}
      {detail && <CodeEntry kind={kind} detail={detail} />}
      {level && level.children.length > 0 && (
        <section ref={below}>
          {detail && <h4 className="eyebrow">{t('catalogue.children')}</h4>}
          <CodeLinks kind={kind} items={level.children} onOpen={setCode} />
        </section>
      )}
      {detail && <InheritedNotes kind={kind} detail={detail} />}
    </Modal>
  );
}
