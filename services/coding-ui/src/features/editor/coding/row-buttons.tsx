import { IconButton, type IconName } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { memoByContent } from '../../../base/controls/memo-by-content.ts';
import { KEYS } from '../../../base/keys.ts';
import type { CodedList } from '../../../model/case-layout.ts';
import { makeRowPrincipal, moveRow, removeRow, toggleDetails } from './row-actions.ts';

interface RowAction {
  name: 'makePrincipal' | 'details' | 'moveUp' | 'moveDown' | 'remove';
  icon: IconName;
  disabled?: boolean;
  run(): void;
}

export function actionsFor(
  list: CodedList,
  index: number,
  { isLast, readOnly }: { isLast: boolean; readOnly: boolean },
): RowAction[] {
  const details: RowAction = { name: 'details', icon: 'people', run: () => toggleDetails(list, index) };
  if (readOnly) return list.kind === 'chop' ? [details] : [];
  return [
    list.kind === 'chop'
      ? details
      : { name: 'makePrincipal', icon: 'principal', disabled: index === 0, run: () => makeRowPrincipal(list, index) },
    { name: 'moveUp', icon: 'up', disabled: index === 0, run: () => moveRow(list, index, -1) },
    { name: 'moveDown', icon: 'down', disabled: isLast, run: () => moveRow(list, index, 1) },
    { name: 'remove', icon: 'close', run: () => removeRow(list, index) },
  ];
}

interface RowButtonsProps {
  rowName: string;
  actions: RowAction[];
  isUnfolded: boolean;
  /** Where the row's fields take the focus, its shortcuts do, and Tab need not stop at every button. */
  tabIndex: 0 | -1;
}

/** `rowName` stands for the list and the place that the actions work on. */
export const RowButtons = memoByContent(Buttons);

function Buttons({ rowName, actions, isUnfolded, tabIndex }: RowButtonsProps): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="row-buttons">
      {actions.map(({ name, icon, disabled, run }) => (
        <IconButton
          key={name}
          icon={icon}
          label={t(`coding.${name}`)}
          aria-label={`${rowName}: ${t(`coding.${name}`)}`}
          aria-expanded={name === 'details' ? isUnfolded : undefined}
          hint={KEYS[name]}
          tabIndex={tabIndex}
          disabled={disabled}
          onClick={run}
        />
      ))}
    </div>
  );
}
