import { Note } from '@casebridge/ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { api, type Hospital } from '../../base/api.ts';
import { ConfirmButton } from '../../base/controls/actions.tsx';
import { counted, formatNumber } from '../../base/format.ts';
import { progressOf, type Replay } from '../../model/replay.ts';

type Extra = 'RESTORED' | 'UNCOLLECTED';

export function ReplayAllButton({
  hospital,
  onReplay,
}: {
  hospital: Hospital;
  onReplay(replay: Replay): void;
}): ReactNode {
  const { profileId, failed, held, uncollected, polls } = hospital;
  const [since, setSince] = useState('');
  const [also, setAlso] = useState<Extra[]>([]);
  const unsent = polls ? 0 : uncollected;
  if (failed + held + unsent === 0) return null;

  async function replayAll(): Promise<void> {
    const body = { profileId, also, since: since ? new Date(since).toISOString() : undefined };
    const { data } = await api.POST('/deliveries/replay', { body });
    if (data) onReplay({ ...data, failedBefore: failed });
    setAlso([]);
    setSince('');
  }

  const choice = (extra: Extra, text: string): ReactElement => (
    <label className="choice">
      <input
        type="checkbox"
        checked={also.includes(extra)}
        onChange={({ target }) => setAlso(target.checked ? [...also, extra] : also.filter((other) => other !== extra))}
      />
      {text}
    </label>
  );
  return (
    <ConfirmButton
      label={failed > 0 ? 'Replay failed' : 'Replay'}
      icon="redo"
      look={failed > 0 ? 'primary' : undefined}
      question={
        failed > 0 ? `Replay ${counted(failed, 'failed delivery', 'failed deliveries')}?` : 'Send what was left behind?'
      }
      consequence="Each goes out with its own key and body, and a fresh set of retries. Those that would overwrite a later result are left out."
      run={replayAll}
    >
      <label className="labelled">
        Only since (optional)
        <input type="datetime-local" value={since} onChange={(event) => setSince(event.target.value)} />
      </label>
      {held > 0 && choice('RESTORED', 'Also what a restore of the database holds back')}
      {unsent > 0 && choice('UNCOLLECTED', `Also ${counted(unsent, 'result')} that had no webhook`)}
    </ConfirmButton>
  );
}

export function DismissSupersededButton({ profileId }: { profileId: string }): ReactElement {
  return (
    <ConfirmButton
      label="Dismiss superseded"
      question="Give up all superseded results?"
      consequence="Only those whose stays all have a later result. They stop counting as failed."
      run={() => api.POST('/deliveries/dismiss', { body: { profileId, supersededOnly: true } })}
      done="The superseded results are dismissed."
    />
  );
}

export function Progress({ replay, now }: { replay: Replay; now: Hospital }): ReactElement {
  const { replayed, superseded, partlySuperseded, restored } = replay;
  const { delivered, pending, failed } = progressOf(replay, now);
  const remarks: [number, string][] = [
    [pending, now.paused ? 'waiting until you resume deliveries.' : 'on the way.'],
    [failed, 'failed again.'],
    [superseded, 'left out as superseded.'],
    [partlySuperseded, 'left out as partly superseded: open each to send its other stays.'],
    [restored, 'still held back by a restore.'],
  ];
  return (
    <Note
      tone={pending > 0 ? 'neutral' : failed > 0 ? 'error' : partlySuperseded + restored > 0 ? 'warning' : 'done'}
      action={replayed > 0 && <progress aria-label="Replay" value={replayed - pending} max={replayed} />}
    >
      <b>{replayed > 0 ? `${formatNumber(delivered)} of ${formatNumber(replayed)} delivered` : 'Nothing was sent'}</b>
      {remarks.flatMap(([count, text]) => (count > 0 ? `${formatNumber(count)} ${text}` : [])).join(' ')}
    </Note>
  );
}
