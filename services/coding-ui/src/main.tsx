import { createRoot } from 'react-dom/client';
import { startBackground } from './background/background.ts';
import { restoreTheme } from './controls/display-switches.tsx';
import { guardLeaving } from './drafts/guard-leaving.ts';
import { keepReportsCurrent } from './findings/report-store.ts';
import { commitTyping } from './forms/typing.ts';
import { startLanguage } from './language/language.ts';
import { CurrentPage, TroublePage } from './pages/current-page.tsx';
import { beginOpening } from './session/open-session.ts';
import './styles/index.css';

restoreTheme();
startLanguage();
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
root.render(<CurrentPage />);
