import { hash } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import { sendNotice } from '../plumbing/http/notice.ts';
import type { Outcome } from './finish.ts';

// Only to our own origin: whoever else has opened this window gets nothing. The coding page then closes it.
const SCRIPT = `window.opener?.postMessage({ type: 'casebridge:sign-in', ...document.currentScript.dataset }, location.origin);`;
const POLICY = `default-src 'none'; script-src 'sha256-${hash('sha256', SCRIPT, 'base64')}'; frame-ancestors 'none'`;

const CLOSE = {
  de: 'Sie können dieses Fenster schliessen.',
  fr: 'Vous pouvez fermer cette fenêtre.',
  it: 'Può chiudere questa finestra.',
  en: 'You can close this window.',
};

const TOO_LATE = {
  de: 'Diese Anmeldung ist abgelaufen. Öffnen Sie den Fall erneut.',
  fr: 'Cette connexion a expiré. Ouvrez le cas à nouveau.',
  it: 'Questo accesso è scaduto. Apra di nuovo il caso.',
  en: 'This sign-in has expired. Open the case again.',
};

/** Hands the outcome to the coding page that opened the pop-up. Both kinds of outcome are text that we made. */
export function sendOutcome(reply: FastifyReply, outcome: Outcome): FastifyReply {
  const data = 'code' in outcome ? `data-code="${outcome.code}"` : `data-error="${outcome.error}"`;
  return sendNotice(reply, CLOSE, { more: `<script ${data}>${SCRIPT}</script>`, policy: POLICY });
}

export function sendTooLate(reply: FastifyReply): FastifyReply {
  return sendNotice(reply.code(400), TOO_LATE, { policy: POLICY });
}
