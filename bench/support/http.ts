import { Pool } from 'undici';

interface Call {
  token?: string;
  /** Bytes are sent as they are, anything else as JSON. */
  body?: object;
  headers?: Record<string, string>;
}

/** Throws unless the answer is a success, so that no figure counts a refusal as work done. */
export type Http = <Answer = unknown>(method: string, path: string, call?: Call) => Promise<Answer>;

export class Refused extends Error {
  readonly status: number;

  constructor(status: number, what: string) {
    super(`${what} was answered ${status}`);
    this.status = status;
  }
}

export function connect(url: string): Http {
  const pool = new Pool(url);
  return async <Answer>(method: string, path: string, { token, body, headers }: Call = {}) => {
    const answer = await pool.request({
      method,
      path,
      headers: { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }), ...headers },
      body: body === undefined || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const parsed = await answer.body.json();
    if (answer.statusCode >= 300) throw new Refused(answer.statusCode, `${method} ${path}: ${JSON.stringify(parsed)}`);
    return parsed as Answer;
  };
}
