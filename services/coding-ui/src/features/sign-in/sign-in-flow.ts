import { endSignIn, startSignIn } from '../../base/api/session-calls.ts';
import { currentLink, scheduler } from '../../base/tab.ts';
import { hasUnsaved, useDrafts } from '../../model/draft-store.ts';
import { beginOpening } from '../../model/open-session.ts';
import { saveEverything } from '../../model/save-drafts.ts';
import { enterPhase, isInPhase, takeInFailure } from '../../model/session-store.ts';
import { remember } from '../../model/tab-memory.ts';

let signInPopup: Window | null = null;

/** A provider's pages refuse to be framed, and leaving the page would put unsaved edits at risk. */
function needsPopup(): boolean {
  return window.parent !== window || hasUnsaved(useDrafts.getState());
}

/** Browsers allow this only during the click itself, so the window opens empty and gets its address later. */
function openPopup(): Window | null {
  return window.open('', '_blank', 'popup,width=520,height=680');
}

function onPopupMessage({ origin, source, data }: MessageEvent): void {
  if (origin !== location.origin || source !== signInPopup || data?.type !== 'casebridge:sign-in') return;
  window.removeEventListener('message', onPopupMessage);
  signInPopup?.close();
  if (typeof data.code === 'string') beginOpening(data.code);
  else enterPhase({ name: 'signIn', error: String(data.error) });
}

/** Without `askAgain`, a provider that knows someone in this browser answers with that user at once. */
export async function signIn({ askAgain }: { askAgain: boolean }): Promise<void> {
  const display = needsPopup() ? 'popup' : 'redirect';
  if (display === 'popup') {
    signInPopup?.close();
    signInPopup = openPopup();
    if (!signInPopup) return enterPhase({ name: 'signIn', error: 'BLOCKED' });
    window.addEventListener('message', onPopupMessage);
  }
  try {
    const { authorizationUrl } = await startSignIn({ launch: currentLink().launch, display, askAgain });
    (display === 'popup' ? signInPopup : window)?.location.assign(authorizationUrl);
  } catch (error) {
    signInPopup?.close();
    takeInFailure(error);
    if (isInPhase('signIn')) enterPhase({ name: 'signIn', error: 'FAILED' });
  }
}

export async function signOut(): Promise<void> {
  const popup = needsPopup() ? openPopup() : window;
  try {
    // Saves fail while the provider is down, and that must keep nobody signed in. The edits then wait in the tab.
    const { endSessionUrl } = await scheduler.inTurn(() => saveEverything().then(endSignIn, endSignIn));
    remember({ access: undefined });
    enterPhase({ name: 'signIn' });
    if (endSessionUrl) return popup?.location.assign(endSessionUrl);
  } catch (error) {
    takeInFailure(error);
  }
  if (popup !== window) popup?.close();
}
