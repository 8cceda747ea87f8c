export interface Server {
  apiUrl: string;
  token: string;
}

const TIMEOUT_MS = 300_000;

/** Calls a route below /admin/catalogues, and words a refusal in terms of the command's flags. */
export async function callRoute<Answer>(
  server: Server,
  method: string,
  path: string,
  body?: Buffer<ArrayBuffer>,
): Promise<Answer> {
  const response = await fetch(`${server.apiUrl}/api/v1/admin/catalogues${path}`, {
    method,
    body,
    headers: { authorization: `Bearer ${server.token.trim()}`, 'content-type': 'application/octet-stream' },
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error & { cause?: { code?: string } }) => {
    // Not the error's message, which quotes a malformed token.
    throw new Error(`Cannot call ${server.apiUrl} (${error.cause?.code ?? error.name}). Check the address and token.`);
  });
  const answer = await response.json().catch(() => undefined);
  if (response.ok && answer) return answer as Answer;
  throw new Error(`The server answered ${response.status}: ${causeOf(response, answer ?? {})}`);
}

function causeOf(
  response: Response,
  answer: { details?: { field: string; message: string }[]; reason?: string; message?: string; error?: string },
): string {
  const flagOf = (field: string): string => `--${field.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  return (
    answer.details?.map(({ field, message }) => `${flagOf(field)} ${message}`).join('; ') ??
    /error_description="([^"]*)/.exec(response.headers.get('www-authenticate') ?? '')?.[1] ??
    answer.reason ??
    answer.message ??
    answer.error ??
    'this is no answer of Casebridge.'
  );
}
