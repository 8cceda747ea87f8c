import { SpigesError } from '../error.ts';
import { localName, spigesName } from './names.ts';
import { refuseNearMiss } from './near-misses.ts';
import { createSource, type Source } from './source.ts';
import { startWalk, type Tag, type Visitor } from './walk.ts';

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

/** Sees every element. `onCase` comes just before a case is closed. */
interface ScanVisitor extends Partial<Pick<Visitor, 'open' | 'close' | 'text'>> {
  onCase(span: CaseSpan): void;
  /** Nothing inside a case matters to this visitor. */
  skimsCases?: boolean;
}

/** Checks a whole document and finds its cases. Throws a SpigesError for anything that we do not accept. */
export function scanDocument(text: string): Outline {
  const cases: CaseSpan[] = [];
  const scan = startScan(createSource(), {
    onCase: (span) => cases.push(span),
    skimsCases: !text.includes(IDENTIFIERS),
  });
  scan.write(text);
  return { entId: scan.end(), cases };
}

/** The same for a text that comes in pieces. `end` gives the `ent_id`. */
export function startScan(source: Source, visitor: ScanVisitor): { write(piece: string): void; end(): string } {
  let entId = '';
  let rootName = '';
  let site: { name: string; burnr: string } | undefined;
  let openCase: CaseSpan | undefined;
  let hasText = false;
  let hasCase = false;

  function requiredId(tag: Tag, attribute: string, end: number): string {
    const id = tag.attributes[attribute];
    if (id?.trim()) return id;
    throw source.errorAt('MISSING_ID', `${localName(tag.name)} has no ${attribute}`, source.tagStart(end));
  }

  const walk = startWalk(source, {
    skims: visitor.skimsCases ? () => openCase !== undefined : undefined,
    text: visitor.text,
    open(tag, depth, end) {
      if (tag.name.endsWith(IDENTIFIERS) && localName(tag.name) === IDENTIFIERS) {
        const cause = `This is the identifiers file (${IDENTIFIERS}), which we must not store; send the data file`;
        throw source.errorAt('IDENTIFIERS_FILE', cause, source.tagStart(end));
      }
      if (depth === 1) {
        if (localName(tag.name) !== 'Unternehmen') {
          throw source.errorAt('WRONG_ROOT', 'The root element must be Unternehmen', source.tagStart(end));
        }
        rootName = tag.name;
        entId = requiredId(tag, 'ent_id', end);
      } else if (depth === 2) {
        const isSite = spigesName(tag, rootName) === 'Standort';
        site = isSite ? { name: tag.name, burnr: requiredId(tag, 'burnr', end) } : undefined;
      } else if (depth === 3 && site && spigesName(tag, site.name) === 'Fall') {
        openCase = { burnr: site.burnr, fallId: requiredId(tag, 'fall_id', end), start: source.tagStart(end), end };
      }
      visitor.open?.(tag, depth, end);
    },
    close(depth, end) {
      if (openCase && depth === 3) {
        openCase.end = end;
        visitor.onCase(openCase);
        openCase = undefined;
        hasCase = true;
      }
      visitor.close?.(depth, end);
    },
  });

  return {
    write(piece) {
      if (!hasText && piece.trimStart() !== '') {
        hasText = true;
        refuseNearMiss(piece);
      }
      walk.write(piece);
    },
    end() {
      if (!hasText) throw new SpigesError('EMPTY', 'The document is empty');
      walk.end();
      if (!hasCase) throw new SpigesError('NO_CASE', 'The document holds no Fall inside a Standort');
      return entId;
    },
  };
}
