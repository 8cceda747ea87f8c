/** For your page's own display. The result itself comes by webhook, which a closed tab cannot lose. */
export interface WorkbenchEvent {
  type: 'ready' | 'applied' | 'discarded' | 'expired';
  sessionId: string;
  /** The page shows work that your system did not get. Leave it open for the coder. */
  leftOver?: true;
}

export interface EmbedOptions {
  /** Your page's origin must be among the profile's `frameAncestors`, or no event arrives. */
  onEvent?: (event: WorkbenchEvent) => void;
}

export interface Workbench {
  /** Removes the iframe or closes the window. The session stays active, with its draft. */
  close(): void;
}

/** Shows a session in an iframe that fills `container`. */
export function mountWorkbench(
  container: Element,
  redirectUrl: string,
  { onEvent, title = 'Coding workbench' }: EmbedOptions & { title?: string } = {},
): Workbench {
  const link = parseLink(redirectUrl);
  const iframe = document.createElement('iframe');
  iframe.title = title;
  iframe.src = link.href;
  Object.assign(iframe.style, { display: 'block', width: '100%', height: '100%', border: '0' });
  const stopListening = listen(() => iframe.contentWindow, link.origin, onEvent);
  container.append(iframe);
  return {
    close(): void {
      stopListening();
      iframe.remove();
    },
  };
}

/**
 * Shows a session in a window of its own. Browsers allow that only during a click, so call it at once and pass the
 * link as a promise while your server is still creating the session.
 */
export async function openWorkbench(
  redirectUrl: string | Promise<string>,
  { onEvent }: EmbedOptions = {},
): Promise<Workbench> {
  const opened = window.open('about:blank', '_blank', 'popup,width=1400,height=900');
  try {
    const link = parseLink(await redirectUrl);
    if (!opened) throw new Error('The browser blocked the window. Allow pop-ups for this site.');
    const stopListening = listen(() => opened, link.origin, onEvent);
    opened.location.replace(link.href);
    return {
      close(): void {
        stopListening();
        opened.close();
      },
    };
  } catch (error) {
    opened?.close();
    throw error;
  }
}

function parseLink(redirectUrl: string): URL {
  const link = new URL(redirectUrl);
  // A javascript: address would run with your page's rights.
  if (!['https:', 'http:'].includes(link.protocol)) throw new TypeError('redirectUrl is not a web address');
  return link;
}

function listen(sender: () => Window | null, origin: string, onEvent: EmbedOptions['onEvent']): () => void {
  const relay = ({ source, origin: senderOrigin, data }: MessageEvent): void => {
    if (source !== sender() || senderOrigin !== origin || data?.source !== 'casebridge') return;
    onEvent?.({ type: data.type, sessionId: data.sessionId, ...(data.leftOver && { leftOver: true }) });
  };
  window.addEventListener('message', relay);
  return () => window.removeEventListener('message', relay);
}
