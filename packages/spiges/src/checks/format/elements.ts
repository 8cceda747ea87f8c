import type { Element } from '../../case/model.ts';
import { localName } from '../../document/names.ts';
import { ELEMENTS, type ElementDescription } from '../../fields/elements.ts';
import type { Statement } from '../../wording/wording.ts';
import type { Remark } from '../finding.ts';
import { suggest } from './suggest.ts';
import { remarkOn } from './values.ts';

export interface Fault extends Remark {
  element: Element;
  /** Of an element that the format does not have there. */
  parent?: Element;
  attribute?: string;
}

type Report = (fault: Fault) => void;

const FOR_THE_PARSER = /^xmlns(:|$)|:(schemaLocation|noNamespaceSchemaLocation)$/;
const LONGEST_NAME = 60;

const refusal = (rule: Remark['rule'], says: Statement): Remark => ({ rule, severity: 'error', says });

function unknown(kind: 'attribute' | 'element', name: string, meant: string | undefined): Remark {
  const shown = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
  const says: Statement = meant ? ['misspeltName', shown, meant] : [`${kind}Unknown`, shown];
  return { ...refusal(`format-${kind}`, says), meant };
}

function checkAttributes(element: Element, { fields, required }: ElementDescription, report: Report): void {
  const { attributes } = element;
  let absent: string[] | undefined;
  for (const attribute in attributes) {
    const field = fields.get(attribute);
    if (field) {
      const remark = remarkOn(field, attributes[attribute] ?? '');
      if (remark) report({ ...remark, element, attribute });
    } else if (!FOR_THE_PARSER.test(attribute)) {
      absent ??= [...fields.keys()].filter((name) => attributes[name] === undefined);
      report({ ...unknown('attribute', attribute, suggest(localName(attribute), absent)), element, attribute });
    }
  }
  for (const attribute of required) {
    if (attributes[attribute] === undefined) report({ ...refusal('format-missing', ['missing']), element, attribute });
  }
}

/** One cause is reported once: the first child that is out of order or too many, and each unknown name. */
function checkChildren(parent: Element, allowed: Exclude<ElementDescription['children'], 'any'>, report: Report): void {
  const counts = allowed.map(() => 0);
  const unknownNames = new Set<string>();
  let furthest = 0;
  let isInOrder = true;
  for (const element of parent.children) {
    const place = allowed.findIndex(([name]) => name === element.spigesName);
    const [name, most] = allowed[place] ?? [];
    if (name === undefined || most === undefined) {
      // Federal rule 1612 reports a surgeon outside any procedure.
      if (unknownNames.has(element.name) || (element.spigesName === 'Operierende' && parent.spigesName === 'Fall'))
        continue;
      unknownNames.add(element.name);
      const meant =
        element.spigesName &&
        suggest(
          element.spigesName,
          allowed.map(([known]) => known),
        );
      report({ ...unknown('element', element.name, meant), element, parent });
      continue;
    }
    counts[place] = (counts[place] ?? 0) + 1;
    if (counts[place] === most + 1) report({ ...refusal('format-count', ['tooMany', name, most]), element });
    if (isInOrder && place < furthest) {
      isInOrder = false;
      report({ ...refusal('format-order', ['order', name, allowed[furthest]?.[0] ?? '']), element });
    }
    furthest = Math.max(furthest, place);
    if (name !== 'Fall') checkFormat(element, report);
  }
}

/** Holds an element and all that is in it to the description of the fields, but for the cases in a document's frame. */
export function checkFormat(element: Element, report: Report): void {
  const description = ELEMENTS.get(element.spigesName ?? '');
  if (!description) return;
  const { children } = description;
  checkAttributes(element, description, report);
  if (
    element.text === 'words' ||
    (element.text === 'space' && children.length === 0 && element.children.length === 0)
  ) {
    report({ ...refusal('format-text', ['text', element.name]), element });
  }
  if (children !== 'any' && element.children.length > 0) checkChildren(element, children, report);
}
