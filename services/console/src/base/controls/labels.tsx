import { IconButton, Note } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { formatDuration, formatMoment, type State } from '../format.ts';
import { useNow } from '../polling.ts';
import { announce } from './actions.tsx';

export function Status({ tone, text }: State): ReactElement {
  return <span className={`status ${tone}`}>{text}</span>;
}

export function Moment({ at }: { at: string }): ReactElement {
  return (
    <time dateTime={at} title={at}>
      {formatMoment(at)}
    </time>
  );
}

export function Ago({ at }: { at: string }): ReactElement {
  const ms = Math.max(useNow(), Date.now()) - Date.parse(at);
  const span = formatDuration(Math.abs(ms));
  return (
    <time dateTime={at} title={formatMoment(at)}>
      {ms < -1000 ? `in ${span}` : ms < 60_000 ? 'just now' : `${span} ago`}
    </time>
  );
}

export function ConnectorSeen({ at }: { at: string | null }): ReactElement {
  return (
    <>
      {at ? (
        <>
          last seen <Ago at={at} />
        </>
      ) : (
        'never seen'
      )}
    </>
  );
}

export function ShownOnce({ name, value }: { name: string; value: string }): ReactElement {
  return (
    <Note tone="warning" icon="lock">
      <b>Give this {name} to the hospital now. It is shown only this once.</b>
      <Copyable name={name} value={value} />
    </Note>
  );
}

export function Copyable({ name, value }: { name: string; value: string }): ReactElement {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      announce('done', `The ${name} is on the clipboard.`);
    } catch {
      announce('error', 'The browser denied the clipboard. Select the text and copy it.');
    }
  }
  return (
    <span className="copyable">
      <code>{value}</code>
      <IconButton icon="copy" label={`Copy the ${name}`} onClick={copy} />
    </span>
  );
}
