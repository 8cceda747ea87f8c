import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { API_ROOT, ApiError } from '../base/api.ts';
import { ONCE } from '../base/polling.ts';
import { type Field, fieldsIn, type JsonSchema } from './profile-fields.ts';

interface ApiDocument {
  components: { schemas: Record<string, JsonSchema> };
  paths: Record<string, { get?: { parameters?: { name: string; schema: JsonSchema }[] } }>;
}

async function readDocument(): Promise<{ fields: Field[]; auditActions: string[] }> {
  const response = await fetch(`${API_ROOT}docs/json`).catch(() => undefined);
  if (!response?.ok) throw new ApiError(response?.status ?? 0);
  const { components, paths }: ApiDocument = await response.json();
  const action = paths['/api/v1/admin/audit-events']?.get?.parameters?.find(({ name }) => name === 'action');
  return { fields: fieldsIn(components.schemas), auditActions: action?.schema.enum ?? [] };
}

/** What the forms take from the running API's OpenAPI document. */
export function useApiDocument(): UseQueryResult<Awaited<ReturnType<typeof readDocument>>> {
  return useQuery({ queryKey: ['document'], queryFn: readDocument, ...ONCE });
}
