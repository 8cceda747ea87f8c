import type {
  CatalogueKind,
  CodeDetail,
  Language,
  LookupRequest,
  LookupResponse,
  SearchContext,
  SearchResponse,
} from '@casebridge/spiges';
import { request } from './request.ts';

export interface CatalogueChoice {
  kind: CatalogueKind;
  date: string | null;
  language: Language;
  context?: SearchContext | undefined;
}

const MATCHES_SHOWN = 30;

function query({ date, language }: CatalogueChoice, more: Record<string, string> = {}): URLSearchParams {
  return new URLSearchParams({ ...more, language, ...(date && { date }) });
}

/** No text lists the top level. */
export function searchCodes(choice: CatalogueChoice, text: string, signal: AbortSignal): Promise<SearchResponse> {
  const search = query(choice, { q: text, limit: String(MATCHES_SHOWN), context: choice.context ?? '' });
  return request('GET', `/catalogues/${choice.kind}/codes?${search}`, { signal });
}

export function fetchCode(choice: CatalogueChoice, code: string, signal: AbortSignal): Promise<CodeDetail> {
  return request('GET', `/catalogues/${choice.kind}/codes/${encodeURIComponent(code)}?${query(choice)}`, { signal });
}

export function lookUp(body: LookupRequest): Promise<LookupResponse> {
  return request('POST', '/catalogues/lookup', { body });
}
