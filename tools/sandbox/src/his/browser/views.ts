import type { Attempt, ChangedLine, StayDetail, StaySummary } from '../model.ts';
import { element } from './dom.ts';

const OUTCOMES: Record<string, string> = {
  'case.coded': 'Coded',
  'case.discarded': 'Discarded',
  'session.expired': 'Expired',
};
const SIGNS = { same: '', removed: '−', added: '+' };

export function stayItem(stay: StaySummary, isSelected: boolean, onclick: () => void): HTMLElement {
  return element(
    'li',
    {},
    element(
      'button',
      { type: 'button', className: 'stay', ariaCurrent: String(isSelected), onclick },
      element('b', {}, stay.title),
      element('span', { className: 'muted' }, `${clock(stay.createdAt)} · ${stay.user ?? 'API'}`),
      statusBadge(stay),
    ),
  );
}

/** `reopen` is given while the coder can still go back to the session. */
export function stayDetail(stay: StayDetail, reopen: (() => void) | undefined): HTMLElement[] {
  const webhook =
    stay.attempts.length > 0 ? stay.attempts.map(attemptRow) : [element('p', {}, 'Nothing has arrived yet.')];
  if (reopen) webhook.push(element('button', { type: 'button', onclick: reopen }, 'Open the session again'));
  return [
    element('h2', {}, stay.title, statusBadge(stay)),
    ...(stay.outcome === 'case.coded' ? [changesCard(stay)] : []),
    card('Webhook', ...webhook),
    ...(stay.event ? [card('Event', element('pre', {}, JSON.stringify(stay.event, null, 2)))] : []),
  ];
}

function statusBadge({ outcome, attempts }: StaySummary): HTMLElement {
  if (outcome) return badge(OUTCOMES[outcome] ?? outcome, outcome === 'case.coded' ? 'good' : '');
  return attempts.length > 0 ? badge(`Refused ${attempts.length}×`, 'bad') : badge('Open', '');
}

function attemptRow(attempt: Attempt, index: number, all: Attempt[]): HTMLElement {
  const previous = all[index - 1];
  const gap = previous && `, ${((Date.parse(attempt.at) - Date.parse(previous.at)) / 1000).toFixed(1)} s later`;
  return element(
    'div',
    { className: 'attempt' },
    element(
      'p',
      {},
      element('b', {}, `Attempt ${index + 1}`),
      element('span', { className: 'muted' }, `${clock(attempt.at)}${gap ?? ''}`),
      badge('Signature verified', 'good'),
      badge(`Answered ${attempt.answered}`, attempt.answered === 200 ? 'good' : 'bad'),
      attempt.duplicate ? badge('Duplicate, ignored', '') : '',
    ),
    element(
      'pre',
      { className: 'muted' },
      `Idempotency-Key: ${attempt.idempotencyKey}\nAuthorization: ${attempt.authorization}`,
    ),
  );
}

function changesCard({ changes, sessionId, user }: StayDetail): HTMLElement {
  const download = element('a', { href: `/stays/${sessionId}/result.xml` }, 'Download the result');
  if (changes?.length) {
    const hunks = changes.map((lines) => element('div', { className: 'hunk' }, ...lines.map(lineRow)));
    return card('Changed lines', ...hunks, download);
  }
  const whyNot = user ? 'Too much has changed to show.' : 'This session was made elsewhere: there is no original here.';
  return card('Changed lines', element('p', {}, changes ? 'The document came back unchanged.' : whyNot), download);
}

function lineRow({ kind, number, parts }: ChangedLine): HTMLElement {
  const words = parts.map(({ text, changed }) =>
    changed ? element(kind === 'added' ? 'ins' : 'del', {}, text) : text,
  );
  return element(
    'div',
    { className: `line ${kind}` },
    element('code', {}, String(number)),
    element('code', {}, SIGNS[kind]),
    element('code', {}, ...words),
  );
}

function card(title: string, ...content: HTMLElement[]): HTMLElement {
  return element('section', { className: 'card' }, element('h3', {}, title), ...content);
}

function badge(text: string, tone: string): HTMLElement {
  return element('span', { className: `badge ${tone}` }, text);
}

function clock(time: string): string {
  return new Date(time).toLocaleTimeString('de-CH');
}
