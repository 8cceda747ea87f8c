export const EXAMPLE_DOCUMENT = `<?xml version="1.0" encoding="UTF-8"?>
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="100000001" version="1.5">
  <Standort burnr="10000001">
    <Fall fall_id="F-2026-00001">
      <Administratives abc_fall="A" geschlecht="2" alter="34" eintrittsdatum="2026050614" austrittsdatum="2026050810"/>
      <Diagnose diagnose_id="1" diagnose_kode="K358" diagnose_poa="1"/>
      <Behandlung behandlung_id="1" behandlung_chop="4701" behandlung_beginn="202605061730"/>
    </Fall>
  </Standort>
</Unternehmen>
`;
