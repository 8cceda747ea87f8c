export interface SealedColumn {
  table: string;
  column: string;
  /** The primary key. Its values are part of the ciphertext's associated data. */
  key: readonly string[];
}

/** Every column that holds ciphertext. Key rotation walks this list. */
export const SEALED_COLUMNS = {
  secrets: { table: 'profiles', column: 'secrets', key: ['id'] },
  stayKey: { table: 'stay_key', column: 'content', key: ['id'] },
  summary: { table: 'sessions', column: 'summary', key: ['id'] },
  document: { table: 'documents', column: 'content', key: ['session_id', 'kind'] },
  draft: { table: 'draft_cases', column: 'content', key: ['session_id', 'case_index'] },
  reply: { table: 'delivery_attempts', column: 'reply', key: ['session_id', 'number'] },
  signInAttempt: { table: 'sign_in_attempts', column: 'content', key: ['state'] },
  signIn: { table: 'sign_ins', column: 'tokens', key: ['session_id', 'provider_session'] },
  connectorRequest: { table: 'connector_messages', column: 'request', key: ['id'] },
  connectorAnswer: { table: 'connector_messages', column: 'answer', key: ['id'] },
} as const satisfies Record<string, SealedColumn>;

export function identityOf(name: keyof typeof SEALED_COLUMNS, ...key: (string | number)[]): string {
  return `${name}/${key.join('/')}`;
}
