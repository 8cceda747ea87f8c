import { ApiError, hasStatus, isPassing } from '../base/api/api-error.ts';
import { setToken } from '../base/api/request.ts';
import { fetchWorkbench, tradeLink } from '../base/api/session-calls.ts';
import { adoptLanguage } from '../base/language/language.ts';
import { currentLink, dropSignInResult, tellHost } from '../base/tab.ts';
import { loadDrafts, useDrafts } from './draft-store.ts';
import { pullDrafts } from './save-drafts.ts';
import { enterPhase, useSession } from './session-store.ts';
import { recall, remember } from './tab-memory.ts';
import { useView } from './view-store.ts';

interface Opening {
  signInCode?: string | undefined;
  token?: string;
}

let latest: Opening = {};

/** Starts over with the link now in the address bar. The background task does the requests. */
export function beginOpening(code?: string): void {
  const link = currentLink();
  dropSignInResult(link);
  // A new fragment is a new history entry, which knows nothing yet.
  remember({});
  latest = { signInCode: code ?? link.code };
  if (!link.sessionId || !link.launch) enterPhase({ name: 'badLink' });
  else enterPhase(link.signInError ? { name: 'signIn', error: link.signInError } : { name: 'opening' });
}

/** Trading comes first, so that every opening is audited. A link that trades only once falls back on its token. */
async function obtainToken({ signInCode }: Opening): Promise<string> {
  const { launch } = currentLink();
  try {
    const { token } = await tradeLink(launch, signInCode);
    remember({ access: { launch, token } });
    return token;
  } catch (error) {
    const { access } = recall();
    if (access?.launch === launch && (!isPassing(error) || hasStatus(error, 429))) return access.token;
    // The server calls a link that was cut short a bad request.
    throw hasStatus(error, 400) && !isPassing(error) ? new ApiError(401, error.body) : error;
  }
}

async function loadWorkbench(): Promise<void> {
  const { original, draft, expiresAt, instanceId, readOnly, launchMode, userEmail, mutedRules, language } =
    await fetchWorkbench();
  await adoptLanguage(language);
  const { openCase } = recall();
  if (openCase !== undefined) useView.setState({ selected: openCase, listInFront: false });
  useSession.setState({ instanceId, readOnly, launchMode, userEmail, mutedRules, expiresAt: Date.parse(expiresAt) });
  loadDrafts(original, draft);
}

export async function openSession(): Promise<void> {
  const opening = latest;
  try {
    opening.token ??= await obtainToken(opening);
    setToken(opening.token);
    // After a new link or a new sign-in, the cases and their edits are still here.
    if (useDrafts.getState().originals.length === 0) await loadWorkbench();
    else await pullDrafts();
  } catch (error) {
    if (opening === latest) throw error;
  }
  // If a newer link came meanwhile, it is opened next, whatever became of this one.
  if (opening !== latest) return;
  enterPhase({ name: 'working' });
  tellHost('ready');
}
