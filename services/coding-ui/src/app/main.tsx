import '@casebridge/ui/later-functions';
import { restoreTheme } from '@casebridge/ui/preferences';
import { createRoot } from 'react-dom/client';
import { commitTyping } from '../base/focus.ts';
import { startLanguage } from '../base/language/texts.ts';
import { beginOpening } from '../model/open-session.ts';
import { keepReportsCurrent } from '../model/report-store.ts';
import { startBackground } from './background.ts';
import { CurrentPage, TroublePage } from './current-page.tsx';
import { guardLeaving } from './guard-leaving.ts';
import './styles.css';

restoreTheme();
const hasLanguage = startLanguage();
keepReportsCurrent();
guardLeaving();
startBackground();
beginOpening();

// A new link to the same session differs in its fragment alone, so the browser does not reload.
window.addEventListener('hashchange', () => {
  commitTyping();
  beginOpening();
});

const root = createRoot(document.getElementById('root') ?? document.body, {
  onUncaughtError(error) {
    reportError(error);
    root.render(<TroublePage name="broken" />);
  },
});
void hasLanguage.then(() => root.render(<CurrentPage />));
