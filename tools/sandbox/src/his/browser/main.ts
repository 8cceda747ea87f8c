import { mountWorkbench, openWorkbench, type Workbench, type WorkbenchEvent } from '@casebridge/client/source/embed';
import type { Overview, StayDetail } from '../model.ts';
import { byId, element } from './dom.ts';
import { stayDetail, stayItem } from './views.ts';

interface Link {
  sessionId: string;
  redirectUrl: string;
}

const POLL_MS = 500;
const form = byId<HTMLFormElement>('launch');
const sample = byId<HTMLSelectElement>('sample');
const file = byId<HTMLInputElement>('file');
const outage = byId<HTMLSelectElement>('outage');
const connector = byId<HTMLInputElement>('connector');

/** Sessions that the workbench has reported as over, whose webhook may still be on its way. */
const ended = new Set<string>();
let selected: string | undefined;
let framed: Workbench | undefined;
let lastDrawn = '';

async function call<Answer>(path: string, init?: RequestInit): Promise<Answer> {
  const response = await fetch(path, init);
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

async function put(path: string, value: object): Promise<void> {
  const init = { method: 'PUT', headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
  await call(path, init).catch((error: Error) => {
    byId('problem').textContent = error.message;
  });
}

async function createSession(): Promise<Link> {
  const fields = new FormData(form);
  const upload = file.files?.[0];
  const query = new URLSearchParams({
    user: String(fields.get('user')),
    readOnly: String(fields.has('readOnly')),
    title: upload?.name ?? sample.value,
  });
  return call(`/stays?${query}`, {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream' },
    body: upload ?? (await (await fetch(`/samples/${sample.value}`)).blob()),
  });
}

async function open(link: Promise<Link>, where: string): Promise<void> {
  const buttons = form.querySelectorAll('button');
  for (const button of buttons) button.disabled = true;
  byId('problem').textContent = '';
  try {
    const redirectUrl = link.then((made) => {
      select(made.sessionId);
      return made.redirectUrl;
    });
    if (where === 'window') await openWorkbench(redirectUrl, { onEvent });
    else framed = mountWorkbench(byId('frame'), await redirectUrl, { onEvent });
  } catch (error) {
    byId('problem').textContent = (error as Error).message;
  }
  for (const button of buttons) button.disabled = false;
}

function onEvent({ type, sessionId, leftOver }: WorkbenchEvent): void {
  if (type === 'ready') return;
  ended.add(sessionId);
  // Closing the frame would hide from the coder what became of their work.
  if (sessionId === selected && !leftOver && type !== 'expired') select(sessionId);
}

function select(sessionId: string): void {
  framed?.close();
  selected = sessionId;
  void refresh();
}

async function refresh(): Promise<void> {
  try {
    await draw(await call<Overview>('/overview'));
    byId('offline').textContent = '';
  } catch {
    byId('offline').textContent = 'The sandbox has stopped';
  }
}

async function draw(overview: Overview): Promise<void> {
  const current = overview.stays.find(({ sessionId }) => sessionId === selected)?.sessionId;
  const drawing = JSON.stringify([overview, current, ended.size]);
  if (drawing === lastDrawn) return;
  const stay = current && (await call<StayDetail>(`/stays/${current}`));
  lastDrawn = drawing;

  byId<HTMLAnchorElement>('console').href = `${overview.apiUrl}/console/`;
  byId<HTMLAnchorElement>('docs').href = `${overview.apiUrl}/docs`;
  if (sample.length === 0) sample.append(...overview.samples.map((name) => element('option', {}, name)));
  outage.value = String(Math.min(overview.refusalsLeft, outage.length - 1));
  if (!connector.disabled) connector.checked = overview.byConnector;
  byId('stays').replaceChildren(
    ...overview.stays.map((listed) => stayItem(listed, listed.sessionId === current, () => select(listed.sessionId))),
  );
  if (!stay || stay.sessionId !== selected) return;
  const isOpen = stay.attempts.length === 0 && !ended.has(stay.sessionId);
  const reopen = (): Promise<void> => open(call(`/stays/${stay.sessionId}/link`, { method: 'POST' }), 'frame');
  byId('detail').replaceChildren(...stayDetail(stay, isOpen ? reopen : undefined));
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  void open(createSession(), (event.submitter as HTMLButtonElement).value);
});
sample.addEventListener('change', () => {
  file.value = '';
});
outage.addEventListener('change', () => put('/outage', { refusalsLeft: Number(outage.value) }));
connector.addEventListener('change', async () => {
  connector.disabled = true;
  await put('/connector', { on: connector.checked });
  connector.disabled = false;
  lastDrawn = '';
});

for (;;) {
  await refresh();
  await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
