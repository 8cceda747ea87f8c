import { type ReactElement, useEffect } from 'react';
import { CaseView } from '../case/case-view.tsx';
import { CaseList } from '../case-list/case-list.tsx';
import { CatalogueDialog } from '../catalogue/catalogue-dialog.tsx';
import { casesWhere, useDrafts } from '../drafts/draft-store.ts';
import { ShortcutsDialog } from '../keyboard/shortcuts-dialog.tsx';
import { useShortcuts } from '../keyboard/use-shortcuts.ts';
import { ConflictDialog } from '../review/conflict-dialog.tsx';
import { DiscardDialog } from '../review/discard-dialog.tsx';
import { ReviewDialog } from '../review/review-dialog.tsx';
import { Banners } from './banners.tsx';
import { CASE_LIST_ID, SECTION_ID } from './focus.ts';
import { Header } from './header.tsx';
import { useView } from './view-store.ts';

function CurrentDialog(): ReactElement | undefined {
  const dialog = useView((view) => view.dialog);
  const conflict = useDrafts((state) => casesWhere(state, (draft) => draft.conflict)[0]);
  if (conflict !== undefined) return <ConflictDialog key={conflict} index={conflict} />;
  switch (dialog?.name) {
    case 'review':
      return <ReviewDialog />;
    case 'discard':
      return <DiscardDialog {...dialog} />;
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
