import { randomUUID } from 'node:crypto';
import type { WebhookEvent } from '@casebridge/shared/outbox';

const TEST_ID = 'casebridge-test';
const STAY = { entId: '0', burnr: '0', fallId: TEST_ID };

/** It has what firewalls take offence at in a real one: a declaration, a namespace, tags and quotes. */
export const MADE_UP_DOCUMENT = `<?xml version="1.0" encoding="UTF-8"?>
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="${STAY.entId}" version="1.5">
  <Standort burnr="${STAY.burnr}">
    <Fall fall_id="${STAY.fallId}">
      <Administratives abc_fall="A" geschlecht="2" alter="34" eintrittsdatum="2026050614" austrittsdatum="2026050810"/>
      <Diagnose diagnose_id="1" diagnose_kode="K358" diagnose_poa="1"/>
    </Fall>
  </Standort>
</Unternehmen>
`;

/** Each has an id of its own, so that a receiver cannot take it for a repeat and skip the signature. */
export function madeUpEvent(eventType: string): WebhookEvent {
  const result = { resultData: MADE_UP_DOCUMENT, cases: () => [{ ...STAY, xml: MADE_UP_DOCUMENT }] };
  return {
    eventType,
    occurredAt: new Date(),
    sessionId: randomUUID(),
    instanceId: TEST_ID,
    firstCase: STAY,
    ...(eventType === 'case.coded' && result),
  };
}
