import type { Block, BlockRef } from '@casebridge/spiges';
import { fieldNamed, valuesOf } from '@casebridge/spiges/fields';
import type { ReactElement } from 'react';
import { ChoiceInput, type Option } from '../../base/controls/choice-input.tsx';
import { TypedInput } from '../../base/controls/typed-input.tsx';
import { fieldId } from '../../base/focus.ts';
import { useLabels } from '../../base/language/use-labels.ts';
import { useFieldMarks } from '../../model/field-marks.ts';
import { useOpenReport } from '../../model/report-store.ts';
import { useSession } from '../../model/session-store.ts';
import { setField } from '../../model/view-store.ts';

interface FieldProps {
  place: BlockRef;
  block: Block;
  attribute: string;
  /** For an attribute whose choices come from the case. */
  options?: Option[];
  /** In a table's row, choices are shown without their numbers. */
  inRow?: boolean;
}

/** The control that an attribute's description calls for, wired to the open case. */
export function FieldInput({ place, block, attribute, options, inRow }: FieldProps): ReactElement {
  const labels = useLabels();
  const field = fieldNamed(attribute);
  const admission = useOpenReport((report) => report?.fall.blocks.Administratives[0]?.attributes.eintrittsdatum);
  const control = {
    ...useFieldMarks({ ...place, attribute }),
    id: fieldId({ ...place, attribute }),
    'aria-label': `${labels.block(place)}: ${labels.field(attribute)}`,
    disabled: useSession((session) => session.readOnly),
    value: block.attributes[attribute] ?? '',
    onCommit: (value: string) => setField(place, attribute, value),
  };
  if (options) return <ChoiceInput {...control} options={options} />;
  if (field.kind !== 'choice') return <TypedInput {...control} kind={field.kind} near={admission} />;
  // The number comes first: coders know it by heart, and typing it picks the entry.
  const listed = valuesOf(field.list).map((value) => ({
    value,
    text: (inRow ? '' : `${value} · `) + labels.choice(field.list, value),
  }));
  return <ChoiceInput {...control} options={listed} />;
}

export function LabelledField(props: FieldProps): ReactElement {
  const label = useLabels().field(props.attribute);
  return (
    <div className="field">
      <label htmlFor={fieldId({ ...props.place, attribute: props.attribute })} title={label}>
        {label}
      </label>
      <FieldInput {...props} />
    </div>
  );
}
