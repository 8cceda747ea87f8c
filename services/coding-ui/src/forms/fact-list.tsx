import type { Attributes } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useLabels } from '../fields/use-labels.ts';

/** Attributes that are shown and not edited. */
export function FactList({ attributes, names }: { attributes: Attributes; names: string[] }): ReactElement {
  const labels = useLabels();
  return (
    <dl className="field-grid facts">
      {names.map((name) => (
        <div key={name}>
          <dt>{labels.field(name)}</dt>
          <dd>{labels.value(name, attributes[name] ?? '')}</dd>
        </div>
      ))}
    </dl>
  );
}
