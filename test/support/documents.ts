export function spigesCase(fallId, code = 'K358') {
  return `<Fall fall_id="${fallId}">
      <Administratives abc_fall="A" geschlecht="2" alter="34" eintrittsdatum="2026050614" austrittsdatum="2026050810"/>
      <Diagnose diagnose_id="1" diagnose_kode="${code}"/>
    </Fall>`;
}

export function spigesDocument(...cases) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="01.01.01.01" version="1.5">
  <Standort burnr="0000000001">
    ${(cases.length > 0 ? cases : [spigesCase('F-1')]).join('\n    ')}
  </Standort>
</Unternehmen>
`;
}
