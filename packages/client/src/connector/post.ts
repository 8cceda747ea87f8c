import { type Agent, type IncomingHttpHeaders, request } from 'node:http';

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  complete: boolean;
}

interface Post {
  url: URL;
  agent: Agent;
  headers: Record<string, string>;
  body: string;
  signal: AbortSignal;
  /** On the clock of performance.now(). It needs a new connection, and nothing is written if that opens later. */
  notAfter?: number;
  /** For a receiver: it has acted by the time it answers, so its reply counts whatever its form. */
  lenient?: boolean;
  maxReplyBytes?: number;
}

/** One request, without redirects. It rejects only if no status came. fetch can take neither an agent nor a sloppy reply. */
export function post(options: Post): Promise<Reply> {
  const { url, agent, headers, body, signal, notAfter, lenient, maxReplyBytes = Infinity } = options;
  return new Promise((resolve, reject) => {
    const sent = { 'User-Agent': 'Casebridge', Accept: 'application/json, */*', ...headers };
    const outgoing = request(url, { method: 'POST', agent, headers: sent, signal, insecureHTTPParser: lenient });
    let answered = false;
    outgoing.on('error', (error) => answered || reject(error));
    outgoing.on('response', (incoming) => {
      answered = true;
      const chunks: Buffer[] = [];
      let size = 0;
      incoming.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size > maxReplyBytes) incoming.destroy();
      });
      incoming.on('error', () => {});
      incoming.on('close', () => {
        const kept = Buffer.concat(chunks, Math.min(size, maxReplyBytes));
        const complete = incoming.complete && kept.length === size;
        resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, body: kept, complete });
      });
    });
    if (notAfter === undefined) return void outgoing.end(body);
    // A machine that wakes from a pause hears of its connections before its timers.
    outgoing.on('socket', (socket) =>
      socket.once(url.protocol === 'https:' ? 'secureConnect' : 'connect', () =>
        performance.now() < notAfter ? outgoing.end(body) : outgoing.destroy(new DOMException('', 'AbortError')),
      ),
    );
  });
}

/** The library's code, never its message, which may quote a header. */
export function codeOf(error: unknown): string {
  const { name, code } = error as NodeJS.ErrnoException;
  if (name === 'AbortError') return 'ETIMEDOUT';
  return /^[A-Z][A-Z\d_]{1,59}$/.test(String(code)) ? String(code) : 'UNKNOWN';
}
