// The coder's own work on these stays from a session that ended without sending it.
import type { Task } from '@casebridge/ui/scheduler';
import { create } from 'zustand';
import { dismissEarlierDraft, type EarlierCase, fetchEarlierDraft } from '../base/api/session-calls.ts';
import { carryOver } from './carry-over.ts';
import { differs } from './case-changes.ts';
import { draftOf, editCase, hasUnsaved, useDrafts } from './draft-store.ts';
import { isInPhase, useSession } from './session-store.ts';

export interface Offer extends EarlierCase {
  /** The hospital has sent another case than the one that the draft was made from. */
  isOutdated: boolean;
}

interface EarlierDraft {
  step: 'unasked' | 'asked' | 'answered' | 'over';
  offers: Offer[];
}

export const useEarlierDraft = create<EarlierDraft>(() => ({ step: 'unasked', offers: [] }));

export function withOffer(offer: EarlierCase, now: string): string {
  return carryOver({ ...offer, now });
}

export function answerOffer(answer: 'take' | 'drop'): void {
  if (answer === 'take' && !useSession.getState().readOnly) {
    for (const offer of useEarlierDraft.getState().offers) editCase(offer.index, (xml) => withOffer(offer, xml));
  }
  useEarlierDraft.setState({ step: 'answered', offers: [] });
}

async function ask(): Promise<void> {
  const { cases } = await fetchEarlierDraft();
  const { originals } = useDrafts.getState();
  const offers = cases
    .filter((offer) => differs(draftOf(offer.index).xml, withOffer(offer, draftOf(offer.index).xml)))
    .map((offer) => ({ ...offer, isOutdated: differs(offer.original, originals[offer.index]?.xml ?? offer.original) }));
  useEarlierDraft.setState({ step: 'asked', offers });
}

export const earlierDraftTask: Task = {
  dueAt() {
    if (!isInPhase('working') || useSession.getState().readOnly) return undefined;
    const { step } = useEarlierDraft.getState();
    // The offer stands until what was taken from it is saved in this session.
    return step === 'unasked' || (step === 'answered' && !hasUnsaved(useDrafts.getState())) ? 0 : undefined;
  },
  async run() {
    if (useEarlierDraft.getState().step === 'unasked') return ask();
    await dismissEarlierDraft();
    useEarlierDraft.setState({ step: 'over' });
  },
};
