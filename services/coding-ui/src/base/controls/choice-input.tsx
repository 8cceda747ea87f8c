import type { ComponentProps, KeyboardEvent, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export interface Option {
  value: string;
  text: string;
}

interface ChoiceInputProps extends Omit<ComponentProps<'select'>, 'value'> {
  value: string;
  options: Option[];
  onCommit(value: string): void;
}

/** A value that the list lacks is shown as it is, and stays until the coder picks another. */
export function ChoiceInput({ value, options, onCommit, ...select }: ChoiceInputProps): ReactElement {
  const { t } = useTranslation();
  const isUnlisted = value !== '' && !options.some((option) => option.value === value);

  /** A number picks its entry even where it is not shown; where it is, the browser does that by itself. */
  function onKeyDown({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): void {
    if (altKey || ctrlKey || metaKey) return;
    if (key === 'Delete' || key === 'Backspace') onCommit('');
    else if (options.some((option) => option.value === key && !option.text.startsWith(key))) onCommit(key);
  }

  return (
    <select
      {...select}
      value={value}
      data-empty={value === ''}
      onChange={(event) => onCommit(event.target.value)}
      onKeyDown={onKeyDown}
    >
      <option value="">–</option>
      {isUnlisted && <option value={value}>{`${value} (${t('form.unlisted')})`}</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.text}
        </option>
      ))}
    </select>
  );
}
