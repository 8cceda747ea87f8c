import { spigesCase, spigesDocument } from '../../support/documents.ts';
import { sample, withChanges } from './desk.ts';

const FAULTY = withChanges(
  sample('two-sites'),
  ['diagnose_kode="N083" diagnose_zusatz="E1120"', 'diagnose_kode="N083"'],
  [
    'behandlung_chop="8856" behandlung_beginn="202605040540"',
    'behandlung_chop="88.56" behandlung_beginn="202604040540"',
  ],
  [
    '<Diagnose diagnose_id="4" diagnose_kode="Z921" diagnose_poa="1"/>',
    `<Diagnose diagnose_id="4" diagnose_kode="Z921" diagnose_poa="1"/>
      <Medikament medi_id="1" medi_atc="J02AC04" medi_verabreichungsart="O" medi_dosis="2400" medi_einheit="mg"/>
      <Rechnung rech_id="1" rech_kostentraeger="1" rech_betrag="11840.5" rech_tariftyp="010" rech_tarifcode="E77D"/>
      <Patientenbewegung episode_id="1" episode_beginn="2026050616" episode_ende="2026051310" episode_art="1"/>`,
  ],
);

const shown = (workbench, selector) => workbench.frame.locator(selector).first().waitFor();

async function working({ open, context, hospital }, look) {
  const session = await open({ data: FAULTY, instanceId: `KIS-2026-${Date.now() % 100_000}` });
  const { press, type, enter, page } = session;
  await look('list', page);
  await press('Control+Enter');
  await look('open-errors', page);
  await press('Enter');
  await look('findings', page);
  await press('Alt+d');
  await type('I2');
  await session.matches();
  await look('matches', page);
  await press('Escape');
  await enter('I10.90');
  await press('Alt+b', 'ArrowUp', 'Alt+x', 'ArrowUp', 'Alt+k');
  await shown(session, '.code-entry');
  await look('catalogue', page);
  await press('Escape', 'Tab', 'Tab');
  await enter('31.2.');
  await press('Alt+o');
  await look('procedure', page);

  await press('Alt+PageDown');
  for (const [key, name] of Object.entries({ 2: 'stay', 4: 'empty', 5: 'medication', 6: 'movements', 7: 'costs' })) {
    await press(`Alt+${key}`);
    await look(name, page);
  }
  for (const [key, name] of Object.entries({ F1: 'shortcuts', 'Alt+q': 'discard', 'Control+Enter': 'review' })) {
    await press(key);
    await look(name, page);
    await press('Escape');
  }

  await session.saveState('saved');
  await context.setOffline(true);
  await session.addDiagnosis('E78.0');
  await session.saveState('offline');
  await look('offline', page);
  const theirs = { xml: spigesCase('260331', 'J189'), baseRevision: 0 };
  await hospital.call('PUT', `/${session.sessionId}/draft/cases/1`, theirs);
  await context.setOffline(false);
  await session.saveState('conflict');
  await look('conflict', page);
  await session.dialog.getByRole('button').first().click();

  await press('Control+Enter');
  await session.dialog.locator('.primary').click();
  await shown(session, '.note.done');
  await look('applied', page);
}

async function viewing({ open }, look) {
  const session = await open({ data: sample('hip-fracture'), readOnly: true });
  await look('read-only', session.page);
  await session.press('Alt+q');
  await shown(session, '.message');
  await look('closed', session.page);
}

async function expiring({ open, stack }, look) {
  const partner = await stack.addHospital({ sessionTtlSeconds: 540 });
  const session = await open({ data: spigesDocument() }, partner);
  await session.addDiagnosis('I10.90');
  await session.saveState('saved');
  await look('expiring', session.page);
  await stack.sql('update sessions set expires_at = now() where id = $1', [session.sessionId]);
  await session.addDiagnosis('E78.0');
  await shown(session, '.left-over');
  await look('expired', session.page);
  await partner.change({ sessionTtlSeconds: 3600 });
  const again = await open({ data: spigesDocument().replace('alter="34"', 'alter="35"') }, partner);
  await again.page.locator('.banners button').click();
  await look('earlier-draft', again.page);
}

async function lockedOut({ visit, stack }, look) {
  const strict = await stack.addHospital({
    launchMode: 'LOGIN',
    oidcClientId: 'casebridge',
    oidcClientSecret: 'secret',
  });
  const { redirectUrl } = await strict.open();
  const pages = {
    'sign-in': [`${redirectUrl}&signInError=NOT_OWNER`, 'lock'],
    'bad-link': [`${redirectUrl}x`, 'link'],
  };
  for (const [name, [url, icon]] of Object.entries(pages)) {
    const workbench = await visit(url);
    await shown(workbench, `[data-icon="${icon}"]`);
    await look(name, workbench.page);
  }
}

/** Walks through every state of the page, in any language, and calls `look(name, page)` in each. */
export async function tour(parts, look) {
  for (const leg of [working, viewing, expiring, lockedOut]) await leg(parts, look);
}
