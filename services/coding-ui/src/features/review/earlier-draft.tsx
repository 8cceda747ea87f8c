import { Modal, Note } from '@casebridge/ui';
import { type ReactElement, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { useSwissTime } from '../../base/language/use-swiss-time.ts';
import { useDrafts, xmlOf } from '../../model/draft-store.ts';
import { answerOffer, type Offer, useEarlierDraft, withOffer } from '../../model/earlier-draft.ts';
import { closeDialog, openDialog } from '../../model/view-store.ts';
import { CaseChanges, ChangeList } from './change-list.tsx';

function useOfferText(offers: Offer[]): string {
  const { t } = useTranslation();
  const swissTime = useSwissTime();
  const newest =
    offers
      .map(({ savedAt }) => savedAt)
      .sort()
      .at(-1) ?? '';
  return newest && t('earlier.text', { time: swissTime(newest) });
}

/** A banner and no dialog, since it may come in the middle of typing. */
export function EarlierDraftBanner(): ReactElement | null {
  const { t } = useTranslation();
  const { offers } = useEarlierDraft();
  const text = useOfferText(offers);
  if (offers.length === 0) return null;
  const show = (
    <button type="button" className="button small" onClick={() => openDialog({ name: 'earlier' })}>
      {t('earlier.show')}
    </button>
  );
  return (
    <Note tone="warning" icon="undo" action={show}>
      {text} {offers.some(({ isOutdated }) => isOutdated) && t('earlier.outdated')}
    </Note>
  );
}

function OfferedCase({ offer }: { offer: Offer }): ReactElement {
  const { t } = useTranslation();
  const now = useDrafts((state) => xmlOf(state, offer.index));
  const sent = useDrafts((state) => state.originals[offer.index]?.xml ?? now);
  const after = useMemo(() => withOffer(offer, now), [offer, now]);
  return (
    <>
      <CaseChanges before={now} after={after} />
      {offer.isOutdated && (
        <section className="case-changes">
          <Note tone="warning">
            {t('earlier.outdated')} {t('earlier.theirsStay')}
          </Note>
          <ChangeList before={offer.original} after={sent} />
        </section>
      )}
    </>
  );
}

export function EarlierDraftDialog(): ReactElement {
  const { t } = useTranslation();
  const { offers } = useEarlierDraft();
  function answer(choice: 'take' | 'drop'): void {
    answerOffer(choice);
    closeDialog();
  }
  const actions = (
    <>
      <button type="button" className="button" onClick={() => answer('drop')}>
        {t('earlier.drop')}
      </button>
      <button type="button" className="button primary" data-first onClick={() => answer('take')}>
        {t('earlier.take')}
      </button>
    </>
  );
  return (
    <Modal
      title={t('earlier.title')}
      description={`${useOfferText(offers)} ${t('earlier.wouldChange')}`}
      size="wide"
      backLabel={t('actions.back')}
      onBack={closeDialog}
      actions={actions}
    >
      {offers.map((offer) => (
        <OfferedCase key={offer.index} offer={offer} />
      ))}
    </Modal>
  );
}
