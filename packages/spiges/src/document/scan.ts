import { errorAt, SpigesError } from '../error.ts';
import { localName, spigesName } from './names.ts';
import { refuseNearMiss } from './near-misses.ts';
import { type Tag, tagStart, type Visitor, walk } from './walk.ts';

/** `text.slice(start, end)` is the whole `<Fall>` element. */
export interface CaseSpan {
  burnr: string;
  fallId: string;
  start: number;
  end: number;
}

export interface Outline {
  entId: string;
  cases: CaseSpan[];
}

const IDENTIFIERS = 'Personenidentifikatoren';

/** Sees each `Fall` and all that is in it, and then where that case stood. */
interface CaseVisitor extends Visitor {
  done(span: CaseSpan): void;
}

/** Checks a whole document and finds its cases. Throws a SpigesError for anything that we do not accept. */
export function scanDocument(text: string): Outline {
  return scanCases(text, undefined);
}

export function scanCases(text: string, visitor: CaseVisitor | undefined): Outline {
  refuseNearMiss(text);
  const outline: Outline = { entId: '', cases: [] };
  let rootName = '';
  let site: { name: string; burnr: string } | undefined;
  let openCase: CaseSpan | undefined;

  function requiredId(tag: Tag, attribute: string, end: number): string {
    const id = tag.attributes[attribute];
    if (id?.trim()) return id;
    throw errorAt('MISSING_ID', `${localName(tag.name)} has no ${attribute}`, text, tagStart(text, end));
  }

  walk(text, {
    // Without a visitor, nothing inside a case matters here, unless it could be the identifiers.
    skims: visitor || text.includes(IDENTIFIERS) ? undefined : () => openCase !== undefined,
    open(tag, depth, end) {
      if (tag.name.endsWith(IDENTIFIERS) && localName(tag.name) === IDENTIFIERS) {
        const cause = `This is the identifiers file (${IDENTIFIERS}), which we must not store; send the data file`;
        throw errorAt('IDENTIFIERS_FILE', cause, text, tagStart(text, end));
      }
      if (depth === 1) {
        if (localName(tag.name) !== 'Unternehmen') {
          throw errorAt('WRONG_ROOT', 'The root element must be Unternehmen', text, tagStart(text, end));
        }
        rootName = tag.name;
        outline.entId = requiredId(tag, 'ent_id', end);
      } else if (depth === 2) {
        const isSite = spigesName(tag, rootName) === 'Standort';
        site = isSite ? { name: tag.name, burnr: requiredId(tag, 'burnr', end) } : undefined;
      } else if (depth === 3 && site && spigesName(tag, site.name) === 'Fall') {
        openCase = { burnr: site.burnr, fallId: requiredId(tag, 'fall_id', end), start: tagStart(text, end), end };
      }
      if (openCase) visitor?.open(tag, depth, end);
    },
    close(depth, end) {
      if (!openCase) return;
      visitor?.close(depth, end);
      if (depth !== 3) return;
      openCase.end = end;
      outline.cases.push(openCase);
      visitor?.done(openCase);
      openCase = undefined;
    },
  });

  if (outline.cases.length === 0) throw new SpigesError('NO_CASE', 'The document holds no Fall inside a Standort');
  return outline;
}
