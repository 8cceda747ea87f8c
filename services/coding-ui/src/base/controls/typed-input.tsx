import { formatStored, parseTyped, type TypedKind } from '@casebridge/spiges/fields';
import { type ComponentProps, type KeyboardEvent, type ReactElement, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isWindowSwitch } from '../focus.ts';

interface TypedInputProps extends Omit<ComponentProps<'input'>, 'value'> {
  kind: TypedKind;
  value: string;
  /** The date from which a day typed without a year takes it. */
  near: string | undefined;
  onCommit(value: string): void;
}

/** Hands over its text on Enter or when left. Text that is not understood stays, with the reason beside it. */
export function TypedInput({ kind, value, near, onCommit, ...input }: TypedInputProps): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<{ text: string; over: string; isRefused: boolean }>();
  // When the value changes underneath, as when its row moves, the text no longer belongs to it.
  const pending = typed?.over === value ? typed : undefined;
  const errorId = `${input.id}-error`;

  function commit(): void {
    if (!pending) return;
    const parsed = parseTyped(kind, pending.text, near);
    setTyped(parsed === undefined ? { ...pending, isRefused: true } : undefined);
    if (parsed !== undefined && parsed !== value) onCommit(parsed);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') commit();
    if (key === 'Escape') setTyped(undefined);
  }

  return (
    <>
      <input
        {...input}
        {...(pending?.isRefused && { 'aria-invalid': true, 'aria-describedby': errorId, 'data-finding': 'error' })}
        autoComplete="off"
        spellCheck={false}
        data-typing={pending !== undefined}
        value={pending?.text ?? formatStored(kind, value)}
        onChange={(event) => setTyped({ text: event.target.value, over: value, isRefused: false })}
        onBlur={(event) => isWindowSwitch(event) || commit()}
        onKeyDown={onKeyDown}
      />
      {pending?.isRefused && (
        <span className="field-error" id={errorId} role="alert">
          {t(`invalid.${kind}`)}
        </span>
      )}
    </>
  );
}
