import { type CatalogueKind, type CodeMatch, formatCode, normalizeCode, type SearchResponse } from '@casebridge/spiges';
import { useEffect, useEffectEvent, useState } from 'react';
import { searchCodes } from '../../../base/api/catalogue-calls.ts';
import { useLanguage } from '../../../base/language/language.ts';
import { type Entry, searchContextOf } from '../../../model/code-edits.ts';
import { openReport } from '../../../model/report-store.ts';
import { useAnswer } from '../../../model/use-answer.ts';
import { parseCodes } from './parse-codes.ts';

export interface CodeEntryNeeds {
  kind: CatalogueKind;
  date: string | null;
  /** As it stands in the XML; empty in the field that adds. */
  stored: string;
  /** The stored code is not codable, and one below it must be chosen. */
  isHeading?: boolean;
  onEntry(entry: Entry): void;
  onEmptied?(): void;
}

export interface CodeEntry {
  /** Undefined while the field shows the stored code. */
  typed: string | undefined;
  codes: string[] | undefined;
  matches: CodeMatch[];
  highlighted: number;
  state: 'searching' | 'found' | 'unavailable' | 'notACode';
  type(text: string | undefined): void;
  /** Only keys move the highlight: Enter must not pick whatever the mouse happens to rest on. */
  move(step: number): void;
  commit(codes: string[]): void;
  pick(match: CodeMatch): void;
  confirm(): void;
  leave(): void;
}

interface Typing {
  typed?: string | undefined;
  movedTo?: number;
  isRefused?: boolean;
  /** Enter came before the matches did, and takes the first of them when they are here. */
  awaitsMatches?: boolean;
}

const SEARCH_AFTER_MS = 80;

/** What typing in a code field means. A typed code never waits for the catalogue. */
export function useCodeEntry({ kind, date, stored, isHeading, onEntry, onEmptied }: CodeEntryNeeds): CodeEntry {
  const language = useLanguage();
  const [entry, setEntry] = useState<Typing>({});
  const { typed, movedTo } = entry;
  const text = typed?.trim() ?? '';
  const codes = parseCodes(kind, text);
  const query = text && (codes?.length ?? 0) < 2 ? text : undefined;
  const ask = (signal: AbortSignal): Promise<SearchResponse> => {
    const fall = openReport()?.fall;
    return searchCodes({ kind, date, language, context: fall && searchContextOf(fall) }, text, signal);
  };
  const search = useAnswer(query, ask, SEARCH_AFTER_MS);
  const matches = search.value?.items ?? [];
  const suggested = codes ? matches.findIndex((match) => match.code === codes[0]) : Math.min(0, matches.length - 1);
  const highlighted = movedTo ?? (search.isCurrent ? suggested : -1);

  function commit(chosen: string[], companions?: Entry['companions']): void {
    setEntry({});
    onEntry({ codes: chosen, companions });
  }

  /** A code that is not codable opens up to show those below it. */
  function pick(match: CodeMatch): void {
    if (match.codable || match.code === codes?.[0]) commit([match.code], match.companions);
    else setEntry({ typed: formatCode(kind, match.code) });
  }

  function confirm(): void {
    const match = matches[highlighted];
    if (typed === undefined) {
      // Enter on a heading lists the codes below it; on a code that arrived with dots, it respells it.
      if (isHeading) setEntry({ typed: formatCode(kind, normalizeCode(stored)) });
      else if (normalizeCode(stored) !== stored) commit([normalizeCode(stored)]);
    } else if (text === '') {
      setEntry({});
      onEmptied?.();
    } else if (match) pick(match);
    else if (codes) commit(codes);
    else setEntry({ typed, isRefused: search.isCurrent, awaitsMatches: !search.isCurrent });
  }

  const confirmLate = useEffectEvent(confirm);
  useEffect(() => {
    if (entry.awaitsMatches && search.isCurrent) confirmLate();
  }, [entry.awaitsMatches, search.isCurrent]);

  function move(step: number): void {
    // The matches on screen may still be those of an earlier text, and a place among them would mean another code soon.
    if (!search.isCurrent || matches.length === 0) return;
    setEntry({ typed, movedTo: Math.max(0, Math.min(highlighted + step, matches.length - 1)) });
  }

  function leave(): void {
    const chosen = movedTo === undefined ? undefined : matches[movedTo];
    if (chosen) commit([chosen.code], chosen.companions);
    else if (codes) commit(codes);
    else setEntry({});
  }

  const settled = search.error ? 'unavailable' : entry.isRefused ? 'notACode' : 'found';
  return {
    typed,
    codes,
    matches,
    highlighted,
    state: search.isCurrent ? settled : 'searching',
    type: (next) => setEntry({ typed: next }),
    move,
    commit,
    pick,
    confirm,
    leave,
  };
}
