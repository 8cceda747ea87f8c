import '@casebridge/ui/later-functions';
import { restoreTheme } from '@casebridge/ui/preferences';
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { queryClient, startPolling } from '../base/polling.ts';
import { resumeSignIn, useSignIn } from '../base/sign-in.ts';
import { useSearch } from '../model/search.ts';
import { Frame } from './frame.tsx';
import { BrokenPage, SignInPage } from './sign-in-page.tsx';
import '@fontsource-variable/inter/wght.css';
import './styles.css';

function Console(): ReactNode {
  const signIn = useSignIn();
  if (signIn.phase === 'waiting') return null;
  if (signIn.phase === 'out') return <SignInPage problem={signIn.problem} />;
  return (
    <QueryClientProvider client={queryClient}>
      <Router hook={useHashLocation}>
        <Frame operator={signIn.name} />
      </Router>
    </QueryClientProvider>
  );
}

restoreTheme();
// The next to sign in at this browser may be someone else.
useSignIn.subscribe(({ phase }) => {
  if (phase !== 'out') return;
  queryClient.clear();
  useSearch.setState(useSearch.getInitialState());
});
resumeSignIn();
startPolling();

const root = createRoot(document.getElementById('root') ?? document.body, {
  onUncaughtError(error) {
    reportError(error);
    root.render(<BrokenPage />);
  },
});
root.render(<Console />);
