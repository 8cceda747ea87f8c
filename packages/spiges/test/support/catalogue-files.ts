// Files in the publishers' layouts, with rows of our own.
import { zipSync } from 'fflate';

export function icdRow({ code, title, terminal = 'T', usage = 'P', mark = '', sex = '9', ages = ['9999', '9999'] }) {
  const dotted = code.replace(/^(...)(?=.)/, '$1.');
  const head = [code.length, terminal, 'X', '01', code.slice(0, 3), dotted + mark, dotted, code, title, '', '', ''];
  return [...head, usage, usage, 1, 2, 3, 4, 5, sex, 9, ...ages, 9, 'N', 'J', 'N', 'N'].join(';');
}

export const ICD_FILE = `${[
  { code: 'I21', title: 'Herzinfarkt', terminal: 'N', usage: 'V' },
  { code: 'I210', title: 'Herzinfarkt der Vorderwand, "groß"', ages: ['j015', 'j124'] },
  { code: 'I211', title: 'Herzinfarkt der Rückwand' },
  { code: 'N083', title: 'Nierenschaden bei Zucker', usage: 'O', mark: '*' },
  { code: 'Z370', title: 'Ein Kind', usage: 'Z', mark: '!', sex: 'W', ages: ['t028', 'j055'] },
]
  .map(icdRow)
  .join('\r\n')}\r\n`;

export const CHOP_FILE = `${[
  'nbchar;zcode;item type;text;codable;emitter;status;modification date;indent level;lateralite',
  '2;C14;T;Kapitel Knochen;non;;0;;1;',
  '2;Z81;T;Gelenke;non;;0;;2;',
  '2;Z81;N;"Erste Zeile; mit Strichpunkt\r\nzweite Zeile";non;;0;;2;',
  '4;Z81.51;T;Künstliche Hüfte;non;;0;;4;',
  '6;Z81.51.11;T;Künstliche Hüfte, erstmals;oui;;0;;6;Lateral',
  '6;Z81.51.11;I;Hüftgelenkersatz;non;;0;;6;',
  '6;Z81.51.11;X;Knieersatz (81.54);non;;0;;6;',
  '6;Z81.51.11;S;Zement (81.A1);non;;0;;6;',
  '6;Z81.51.11;B;Arthroplastik;non;;0;;6;',
  '4;Z81.A1;T;Zement;complement;;0;;4;',
].join('\r\n')}\r\n`;

/** The BFS's layout: no usage, one list number instead of five, and two flags fewer. */
export const FRENCH_FILE = ICD_FILE.replaceAll('Herzinfarkt', 'Infarctus').replace(/.+/g, (row) => {
  const fields = row.split(';');
  return [...fields.slice(0, 12), ...fields.slice(18, 26)].join(';');
});

// biome-ignore format: one term a line
const TERMS = [
  ['I21.0', '', '', '', 'Anteriorer Koronarverschluss'],
  ['I21', '', '', '', 'Herzschlag'],
  ['I21.1+', 'N08.3*', 'Z37.0!', '', 'Dreifaches Übel'],
  ['', '', 'Z37.0!', '', 'Einling, lebend'],
  ['I22.0', '', '', '', 'Rezidiv'],
];
const lines = (rows) => `${rows.join('\r\n')}\r\n`;

export const INDEX_FILES = {
  alphabet: lines(['0|9|1|||||Cor - s. Herz', ...TERMS.map((term, n) => [1, n, 1, ...term].join('|'))]),
  alphabetOf2010: lines(TERMS.map((term, n) => `${[1, n, 1, ...term.toSpliced(3, 1)].join(';')};`)),
  alphaId: lines([
    ...TERMS.map((term, n) => [1, `I${n}`, ...term.toSpliced(4, 0, n % 2 ? 558 : '')].join('|')),
    '0|I9|I21.0|||||Zurückgezogen',
  ]),
};

export function zipOf(members) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(members).map(([name, content]) => [name, Buffer.from(content)]))),
  );
}
