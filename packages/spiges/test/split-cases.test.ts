import t from 'tap';
import { splitCases } from '../src/document/split-cases.ts';
import { scanDocument } from '../src/index.ts';

const FIRST = '<s:Fall fall_id="A&amp;1"><s:Diagnose diagnose_kode="K358"/><!-- Zürich --></s:Fall>';
const SECOND = "<s:Fall fall_id='B'/>";
const ROOT = '<s:Unternehmen xmlns:s="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="01" note="a>b">';

t.test('each case stands alone, as it was written, within its own site', async (t) => {
  const text = `\ufeff<?xml version="1.0"?><!-- A&1, B -->${ROOT}<s:Kantonsdaten><s:Fall/></s:Kantonsdaten>
    <s:Standort burnr="007"><s:Other of="B"/>${FIRST}</s:Standort><s:Standort burnr="8"/>
    <s:Standort burnr="9">${SECOND}</s:Standort></s:Unternehmen>`;
  const framed = (burnr, xml) =>
    `<?xml version="1.0"?>\n${ROOT}\n<s:Standort burnr="${burnr}">\n${xml}\n</s:Standort>\n</s:Unternehmen>`;
  const documents = splitCases(text);
  t.same(documents, [
    { entId: '01', burnr: '007', fallId: 'A&1', xml: framed('007', FIRST) },
    { entId: '01', burnr: '9', fallId: 'B', xml: framed('9', SECOND) },
  ]);
  for (const { xml, fallId } of documents) t.match(scanDocument(xml).cases, { length: 1, 0: { fallId } });
});

t.test('a document of one case stays as it is', async (t) => {
  const xml = `${ROOT}<s:Other/><s:Standort burnr="9">${SECOND}</s:Standort></s:Unternehmen>\r\n`;
  t.match(splitCases(xml), [{ xml }]);
});
