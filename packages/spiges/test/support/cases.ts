import { element } from './documents.ts';

const elements = (name, rows = []) =>
  rows.map(({ surgeons, ...values }) => element(name, values, elements('Operierende', surgeons))).join('');

/** The XML of a case that is given as `{ Diagnose: [attributes, …], … }`. A procedure may have `surgeons`. */
export function caseXml(blocks, fallId = 1) {
  const content = Object.entries(blocks).map(([name, rows]) => elements(name, rows));
  return element('Fall', { fall_id: fallId }, content.join(''));
}
