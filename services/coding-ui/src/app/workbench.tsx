import { type ReactElement, useEffect } from 'react';
import { CASE_LIST_ID, SECTION_ID } from '../base/focus.ts';
import { CaseList } from '../features/case-list/case-list.tsx';
import { CatalogueDialog } from '../features/catalogue/catalogue-dialog.tsx';
import { ConflictDialog } from '../features/review/conflict-dialog.tsx';
import { DiscardDialog } from '../features/review/discard-dialog.tsx';
import { EarlierDraftDialog } from '../features/review/earlier-draft.tsx';
import { ReviewDialog } from '../features/review/review-dialog.tsx';
import { casesWhere, useDrafts } from '../model/draft-store.ts';
import { useView } from '../model/view-store.ts';
import { Banners } from './banners.tsx';
import { CaseView } from './case-view.tsx';
import { Header } from './header.tsx';
import { ShortcutsDialog } from './shortcuts-dialog.tsx';
import { useShortcuts } from './use-shortcuts.ts';

function CurrentDialog(): ReactElement | undefined {
  const dialog = useView((view) => view.dialog);
  const conflict = useDrafts((state) => casesWhere(state, (draft) => draft.conflict)[0]);
  if (conflict !== undefined) return <ConflictDialog key={conflict} index={conflict} />;
  switch (dialog?.name) {
    case 'review':
      return <ReviewDialog />;
    case 'discard':
      return <DiscardDialog {...dialog} />;
    case 'earlier':
      return <EarlierDraftDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'catalogue':
      return <CatalogueDialog {...dialog} />;
    default:
      return undefined;
  }
}

export function Workbench(): ReactElement {
  const hasList = useDrafts((drafts) => drafts.originals.length > 1);
  const listInFront = useView((view) => view.listInFront);
  useShortcuts();
  useEffect(() => {
    const startsInList = hasList && useView.getState().listInFront;
    document.getElementById(startsInList ? CASE_LIST_ID : SECTION_ID)?.focus({ preventScroll: true });
  }, [hasList]);
  return (
    <div className="workbench">
      <Header />
      <main>
        <Banners />
        <div className="panes" data-front={hasList && listInFront ? 'list' : 'case'}>
          {hasList && <CaseList />}
          <div className="case-pane">
            <CaseView />
          </div>
        </div>
      </main>
      <CurrentDialog />
    </div>
  );
}
