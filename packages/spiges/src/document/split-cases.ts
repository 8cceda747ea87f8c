import { scanDocument } from './scan.ts';
import { walk } from './walk.ts';

interface CaseDocument {
  entId: string;
  burnr: string;
  fallId: string;
  xml: string;
}

/**
 * A document for each case: its text as it stands, within the tags of its `Standort` and `Unternehmen`.
 * What stands beside the cases is left out, unless there is only one.
 */
export function splitCases(text: string): CaseDocument[] {
  const { entId, cases } = scanDocument(text);
  if (cases.length === 1) return cases.map(({ burnr, fallId }) => ({ entId, burnr, fallId, xml: text }));

  const documents: CaseDocument[] = [];
  const declaration = /^\s*(<\?xml\s[^>]*>)/.exec(text)?.[1];
  // By depth: the tags that open, and those that close, all that is open down to there.
  const frames = [{ before: declaration ? `${declaration}\n` : '', after: '' }];
  walk(text, {
    open({ name }, depth, end) {
      const { before = '', after = '' } = frames[depth - 1] ?? {};
      // No attribute value may hold a `<`.
      const start = text.lastIndexOf('<', end - 1);
      const next = cases[documents.length];
      if (depth < 3) frames[depth] = { before: `${before}${text.slice(start, end)}\n`, after: `\n</${name}>${after}` };
      else if (start === next?.start) {
        documents.push({
          entId,
          burnr: next.burnr,
          fallId: next.fallId,
          xml: before + text.slice(start, next.end) + after,
        });
      }
    },
    close() {},
  });
  return documents;
}
