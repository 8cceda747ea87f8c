export const NAMESPACE = 'http://www.bfs.admin.ch/xmlns/gvs/spiges-data';

export const CLEAN = `<?xml version="1.0" encoding="UTF-8"?>
<Unternehmen xmlns="${NAMESPACE}" ent_id="007" version="1.5">
  <Standort burnr="0001">
    <Fall fall_id="F-1">
      <Administratives abc_fall="A" eintrittsdatum="2026010712" austrittsdatum="2026011210"/>
      <Diagnose diagnose_id="1" diagnose_kode="E1120"/>
      <Diagnose diagnose_id="2" diagnose_kode="N083" diagnose_zusatz="E1120"/>
      <Behandlung behandlung_id="1" behandlung_chop="4701">
        <Operierende op_gln="7601000000001" op_rolle="1"/>
      </Behandlung>
      <Behandlung behandlung_id="2" behandlung_chop="8965"/>
      <Kantonsdaten notiz="Zürich 😀"/>
    </Fall>
  </Standort>
  <Standort burnr="0002">
    <Fall fall_id="F-1">
      <Diagnose diagnose_id="1" diagnose_kode="J13"/>
    </Fall>
  </Standort>
</Unternehmen>
`;

/** Ways of writing the same document. Each takes CLEAN, or CLEAN after an edit. */
export const FORMS = {
  clean: (xml) => xml,
  'a byte-order mark': (xml) => `\uFEFF${xml}`,
  'white space before the declaration': (xml) => `\r\n \t${xml}`,
  'a byte-order mark and then white space': (xml) => `\uFEFF\n${xml}`,
  'no declaration': (xml) => xml.replace(/^<\?.*\n/, ''),
  'a declaration of utf-16': (xml) => xml.replace('UTF-8', 'utf-16'),
  'a declaration of ISO-8859-1': (xml) => xml.replace('UTF-8', 'ISO-8859-1'),
  'a declaration of XML 1.1, standalone': (xml) => xml.replace('1.0', '1.1').replace('?>', ' standalone="yes"?>'),
  CRLF: (xml) => xml.replaceAll('\n', '\r\n'),
  'CR alone': (xml) => xml.replaceAll('\n', '\r'),
  tabs: (xml) => xml.replaceAll('  ', '\t'),
  'four spaces': (xml) => xml.replaceAll('  ', '    '),
  'no indent': (xml) => xml.replaceAll('  ', ''),
  'one long line': (xml) => xml.replace(/\n */g, ''),
  'single quotes': (xml) => xml.replaceAll('"', "'"),
  'a space before each />': (xml) => xml.replaceAll('/>', ' />'),
  comments: (xml) => xml.replace(/<(Standort|Fall|Administratives)/g, '<!-- <Fall fall_id="x"/> --><$1'),
  'a processing instruction': (xml) => xml.replace('<Unternehmen', '<?xml-stylesheet href="a.xsl"?><Unternehmen'),
  'a namespace prefix': (xml) => xml.replace(/<(\/?)(?=[A-Z])/g, '<$1sg:').replace('xmlns=', 'xmlns:sg='),
  'a prefix on the root alone': (xml) => xml.replaceAll('Unternehmen', 'n:Unternehmen').replace('xmlns=', 'xmlns:n='),
  'the namespace of 1.3': (xml) => xml.replace(NAMESPACE, `${NAMESPACE}/1.3`),
  'the namespace of 1.4': (xml) => xml.replace(NAMESPACE, `${NAMESPACE}/1.4`),
  'no namespace': (xml) => xml.replace(` xmlns="${NAMESPACE}"`, ''),
  'unknown attributes': (xml) => xml.replace(/<(Standort|Fall) /g, '<$1 __proto__="a > b" '),
  'other elements at every level': (xml) =>
    xml.replace(/<\/(Fall|Standort|Unternehmen)>/g, '<Extra><Fall/><![CDATA[</Fall>]]></Extra></$1>'),
  'elements of our names in another namespace': (xml) =>
    xml.replaceAll('</Fall>', '<k:Diagnose xmlns:k="urn:k" diagnose_id="1"/></Fall><Fall xmlns="urn:k"/>'),
  'character references': (xml) => xml.replace('ü', '&#252;').replace('😀', '&#x1F600;').replace('F-1', 'F&#45;1'),
};

const attributes = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

export const element = (name, values, content = '') => `<${name}${attributes(values)}>${content}</${name}>`;

export const documentOf = (cases) => `<Unternehmen ent_id="1"><Standort burnr="2">${cases}</Standort></Unternehmen>`;
