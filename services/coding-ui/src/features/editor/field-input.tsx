import type { Block, BlockRef } from '@casebridge/spiges';
import { fieldNamed, valuesOf } from '@casebridge/spiges/fields';
import type { ReactElement } from 'react';
import { ChoiceInput, type Option } from '../../base/controls/choice-input.tsx';
import { memoByContent } from '../../base/controls/memo-by-content.ts';
import { TypedInput } from '../../base/controls/typed-input.tsx';
import { fieldId } from '../../base/focus.ts';
import { useLabels } from '../../base/language/use-labels.ts';
import { useFieldMarks } from '../../model/field-marks.ts';
import { useOpenReport } from '../../model/report-store.ts';
import { useSession } from '../../model/session-store.ts';
import { setField } from '../../model/view-store.ts';

interface FieldProps {
  place: BlockRef;
  attribute: string;
  value: string | undefined;
  /** For an attribute whose choices come from the case. */
  options?: Option[];
  /** In a table's row, choices are shown without their numbers. */
  inRow?: boolean;
}

/** The control that an attribute's description calls for, wired to the open case. */
export const FieldInput = memoByContent(Input);

function Input({ place, attribute, value = '', options, inRow }: FieldProps): ReactElement {
  const labels = useLabels();
  const field = fieldNamed(attribute);
  const admission = useOpenReport((report) => report?.fall.blocks.Administratives[0]?.attributes.eintrittsdatum);
  const control = {
    ...useFieldMarks({ ...place, attribute }),
    id: fieldId({ ...place, attribute }),
    'aria-label': `${labels.block(place)}: ${labels.field(attribute)}`,
    disabled: useSession((session) => session.readOnly),
    value,
    onCommit: (entered: string) => setField(place, attribute, entered),
  };
  if (options) return <ChoiceInput {...control} options={options} />;
  if (field.kind !== 'choice') return <TypedInput {...control} kind={field.kind} near={admission} />;
  // The number comes first: coders know it by heart, and typing it picks the entry.
  const listed = valuesOf(field.list).map((choice) => ({
    value: choice,
    text: (inRow ? '' : `${choice} · `) + labels.choice(field.list, choice),
  }));
  return <ChoiceInput {...control} options={listed} />;
}

export function LabelledField({ block, ...props }: Omit<FieldProps, 'value'> & { block: Block }): ReactElement {
  const label = useLabels().field(props.attribute);
  return (
    <div className="field">
      <label htmlFor={fieldId({ ...props.place, attribute: props.attribute })} title={label}>
        {label}
      </label>
      <FieldInput {...props} value={block.attributes[props.attribute]} />
    </div>
  );
}
