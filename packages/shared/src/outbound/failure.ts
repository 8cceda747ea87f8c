export const FAILURE_CAUSES = [
  'DNS',
  'BLOCKED_ADDRESS',
  'REFUSED',
  'TLS',
  'PROXY',
  'TIMEOUT',
  'CONNECTION_LOST',
  'BAD_REPLY',
  'OAUTH',
  'WEB_PAGE',
  'NO_CONNECTOR',
] as const;
export type FailureCause = (typeof FAILURE_CAUSES)[number];

/** What can be wrong with a handshake: the library's codes, what happened, and what to do. */
export const TLS_FAULTS = {
  expired: {
    codes: /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/,
    detail: "The server's certificate has expired, or is not valid yet",
    remedy: 'Have the partner renew it. If its dates are right, check those of its CA, and our clock.',
  },
  wrongName: {
    codes: /ALTNAME|HOSTNAME_MISMATCH/,
    detail: "The server's certificate is for another host name",
    remedy: 'Use a name that the certificate lists, or have the partner add this one to it.',
  },
  unknownCa: {
    codes: /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/,
    detail: "The server's certificate is from an unknown CA, and so not trusted",
    remedy:
      'Put the certificate of the CA that issued it into caCertificates, or have the server send its whole chain.',
  },
  noClientCertificate: {
    codes: /ALERT_CERTIFICATE_REQUIRED/,
    detail: 'The server asks for a client certificate, and we have none',
    remedy: 'Set webhookClientCertificate and webhookClientKey.',
  },
  clientCertificateRefused: {
    codes: /ALERT_(UNKNOWN_CA|(BAD|UNSUPPORTED)_CERTIFICATE|CERTIFICATE_)/,
    detail: 'The server refuses our client certificate',
    remedy:
      'Check that webhookClientCertificate is still valid, holds its chain, and is from a CA that the server trusts.',
  },
  notTls: {
    codes: /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/,
    detail: 'The server does not speak TLS on this port',
    remedy: 'Check the scheme and the port.',
  },
};

export interface Failure {
  cause: FailureCause;
  /** In our words, or the library's code. Never its message, which may quote the reply. */
  detail?: string;
}

export class OutboundFailure extends Error {
  readonly failure: Failure;

  constructor(cause: FailureCause, detail?: string) {
    super(cause);
    this.failure = { cause, detail };
  }
}

const CAUSE_BY_CODE: [RegExp, FailureCause][] = [
  [/^(ECONNREFUSED|EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)$/, 'REFUSED'],
  [/TIMEOUT|TIMEDOUT/, 'TIMEOUT'],
  [/TLS|SSL|CERT|UNABLE_TO_|INVALID_(CA|PURPOSE)|EPROTO/, 'TLS'],
  [/^HPE_/, 'BAD_REPLY'],
];

/** `unmetDemand` says that the server asked for a client certificate and got none. Many then just hang up. */
export function explainFailure(error: Error, unmetDemand = false): Failure {
  if (error instanceof OutboundFailure) return error.failure;
  const code = codeOf(error);
  if (unmetDemand && /HANDSHAKE_FAILURE|BAD_CERTIFICATE|EPIPE|ECONNRESET/.test(code)) {
    return { cause: 'TLS', detail: TLS_FAULTS.noClientCertificate.detail };
  }
  const fault = Object.values(TLS_FAULTS).find(({ codes }) => codes.test(code));
  if (fault) return { cause: 'TLS', detail: fault.detail };
  const cause = CAUSE_BY_CODE.find(([pattern]) => pattern.test(code))?.[1] ?? 'CONNECTION_LOST';
  return { cause, detail: code || undefined };
}

/** An alert that is met while writing has the code EPROTO, and its name in the message. */
function codeOf({ code = '', message }: NodeJS.ErrnoException): string {
  const alert = code === 'EPROTO' && /alert [a-z ]+/.exec(message)?.[0];
  return alert ? `TLS_${alert.toUpperCase().replaceAll(' ', '_')}` : code;
}
