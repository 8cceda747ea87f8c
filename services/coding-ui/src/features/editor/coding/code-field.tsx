import { type CatalogueKind, type CodeMatch, type FieldRef, formatCode, normalizeCode } from '@casebridge/spiges';
import { useCombobox } from 'downshift';
import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { CodeLine } from '../../../base/controls/labels.tsx';
import { fieldId, isFocusInSight, isWindowSwitch } from '../../../base/focus.ts';
import { chordOf, KEYS } from '../../../base/keys.ts';
import { useFieldMarks } from '../../../model/field-marks.ts';
import { useSession } from '../../../model/session-store.ts';
import { openDialog } from '../../../model/view-store.ts';
import { parseCodes } from './parse-codes.ts';
import { focusNeighbourCode } from './row-actions.ts';
import { type CodeEntry, type CodeEntryNeeds, useCodeEntry } from './use-code-entry.ts';

interface CodeFieldProps extends CodeEntryNeeds {
  field: FieldRef;
  label: string;
  placeholder?: string;
  /** The star or exclamation mark that the catalogue writes after the code. */
  mark?: string | undefined;
}

/** The term that a match came by, and the codes that come with it. */
function MatchDetails({ kind, match }: { kind: CatalogueKind; match: CodeMatch }): ReactElement {
  return (
    <>
      {match.companions?.map(({ code, mark = '', title }) => (
        <span key={code} className="code-line companion">
          <span className="companion-code">{`+ ${formatCode(kind, code)}${mark}`}</span> <span>{title}</span>
        </span>
      ))}
      {match.term && <q className="match-term">{match.term}</q>}
    </>
  );
}

const LIST_STEPS: Record<string, number> = { '↑': -1, '↓': 1, PageUp: -10, PageDown: 10 };

function useRemark({ codes, matches, state }: CodeEntry): string | undefined {
  const { t } = useTranslation();
  if (codes && codes.length > 1) return t('coding.addMany', { number: codes.length });
  if (state === 'unavailable') return t('catalogue.unavailable');
  if (state === 'notACode') return t('coding.notACode');
  if (matches.length > 0) return undefined;
  return t(state === 'searching' ? 'catalogue.loading' : 'catalogue.noMatch');
}

/** Takes a code, search words, or several codes at once. */
export function CodeField({ field, label, placeholder, mark, ...needs }: CodeFieldProps): ReactElement {
  const { t } = useTranslation();
  const { kind, date, stored } = needs;
  const entry = useCodeEntry(needs);
  const remark = useRemark(entry);
  const isOpen = Boolean(entry.typed?.trim());
  const { getInputProps, getMenuProps, getItemProps } = useCombobox({
    items: entry.matches,
    itemToString: (match) => match?.code ?? '',
    inputId: fieldId(field),
    inputValue: entry.typed ?? formatCode(kind, stored),
    isOpen,
    selectedItem: null,
    highlightedIndex: entry.highlighted,
  });
  const popup = useRef<HTMLDivElement>(null);
  const shownCount = isOpen ? entry.matches.length + 1 : 0;
  useEffect(() => {
    if (shownCount > 0 && isFocusInSight()) popup.current?.scrollIntoView({ block: 'nearest' });
  }, [shownCount]);

  function browse(): void {
    const code = entry.matches[entry.highlighted]?.code ?? entry.codes?.[0] ?? normalizeCode(stored);
    entry.type(undefined);
    openDialog({ name: 'catalogue', kind, date, code, onUse: (chosen) => needs.onEntry({ codes: [chosen] }) });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const chord = chordOf(event);
    const step = isOpen && LIST_STEPS[chord];
    // Downshift reports a move only after the next render, so a quick Enter would take the code before the one meant.
    Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    if (event.nativeEvent.isComposing) return;
    if (step) entry.move(step);
    else if (chord === 'Enter') entry.confirm();
    else if (chord === 'Escape') entry.type(undefined);
    else if (chord === KEYS.catalogue) browse();
    else if (chord === '↑' || chord === '↓') focusNeighbourCode(event.currentTarget, chord === '↑' ? -1 : 1);
    else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent): void {
    const codes = parseCodes(kind, event.clipboardData.getData('text'));
    if (!codes || codes.length < 2 || isOpen) return;
    event.preventDefault();
    entry.commit(codes);
  }

  return (
    <div className="code-field">
      <input
        {...useFieldMarks(field)}
        {...getInputProps({
          'aria-label': label,
          disabled: useSession((session) => session.readOnly),
          onChange: (event) => entry.type(event.currentTarget.value),
          onBlur: (event) => isWindowSwitch(event) || entry.leave(),
          onKeyDown,
        })}
        placeholder={placeholder}
        spellCheck={false}
        data-typing={entry.typed !== undefined}
        onPaste={onPaste}
      />
      {/* Not part of the value: it arrives later, and a new value would undo the selection under the coder's hands. */}
      {mark && !stored.endsWith(mark) && entry.typed === undefined && (
        <span className="code-mark" data-code={formatCode(kind, stored)}>
          {mark}
        </span>
      )}
      <div ref={popup} className="matches" hidden={!isOpen}>
        <ul
          {...getMenuProps({ 'aria-label': t('catalogue.matches') })}
          tabIndex={-1}
          aria-busy={entry.state === 'searching'}
          onMouseDown={(event) => event.preventDefault()}
        >
          {isOpen &&
            entry.matches.map((item, index) => (
              <li key={item.code} {...getItemProps({ item, index, onClick: () => entry.pick(item) })}>
                <CodeLine kind={kind} item={item} />
                <MatchDetails kind={kind} match={item} />
              </li>
            ))}
        </ul>
        <p role="status">{isOpen && remark}</p>
      </div>
    </div>
  );
}
