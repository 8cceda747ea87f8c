export const FAILURE_CAUSES = [
  'DNS',
  'BLOCKED_ADDRESS',
  'REFUSED',
  'TLS',
  'PROXY',
  'TIMEOUT',
  'CONNECTION_LOST',
  'BAD_REPLY',
] as const;
export type FailureCause = (typeof FAILURE_CAUSES)[number];

export class OutboundFailure extends Error {
  readonly failure: FailureCause;

  constructor(failure: FailureCause) {
    super(failure);
    this.failure = failure;
  }
}

const CAUSE_BY_CODE: [RegExp, FailureCause][] = [
  [/^(ECONNREFUSED|EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)$/, 'REFUSED'],
  [/TIMEOUT|TIMEDOUT/, 'TIMEOUT'],
  [/TLS|SSL|CERT|UNABLE_TO_|INVALID_(CA|PURPOSE)|EPROTO/, 'TLS'],
  [/^HPE_|HEADERS_OVERFLOW|LENGTH_MISMATCH/, 'BAD_REPLY'],
];

/** A plain cause and the library's error code. The message is left out, because it may quote the reply. */
export function explainFailure(error: Error): { cause: FailureCause; detail?: string } {
  if (error instanceof OutboundFailure) return { cause: error.failure };
  const { code } = error as NodeJS.ErrnoException;
  if (error.name === 'HTTPParserError') return { cause: 'BAD_REPLY', detail: code };
  return { cause: CAUSE_BY_CODE.find(([pattern]) => pattern.test(code ?? ''))?.[1] ?? 'CONNECTION_LOST', detail: code };
}
