import { randomUUID } from 'node:crypto';
import { seededRandom } from '../../test/support/seeded-random.ts';

type Random = ReturnType<typeof seededRandom>;

const USUAL_CHARS = 20_000;
export const LARGE_CHARS = 5_000_000;

const FALL_ID = 'fall_id=\\"';
const DIAGNOSES = 'I214 I5013 I1090 E1190 N179 N390 J189 S7201 M161 K358 D62 E86 E876 F050 I480 C509 A419'.split(' ');
const PROCEDURES = '4701 815111 815222 990410 006621 8856 8741 4513 5123 939201'.split(' ');
const COST_TYPES = [4001, 4002, 4011, 4012, 10, 20, 21, 23, 24, 25, 26, 28, 29, 30, 31, 32, 34, 35, 36, 39, 41, 42, 43];
const TARIFF_POSITIONS = ['AA.00.0010', 'AA.00.0020', 'AA.05.0060', '1371.00', '1245.00', '1509.00', '7301', '7311'];

/** One stay, with as many invoice lines as bring it to about `chars`. */
export function usualDocument(seed: number, chars = USUAL_CHARS): string {
  return enterprise(stay(seededRandom(seed), seed, chars - enterprise('').length));
}

/** Many stays of 2 to 8 KB, as a site exports them. */
export function largeDocument(seed: number, chars = LARGE_CHARS): string {
  const random = seededRandom(seed);
  let stays = '';
  for (let number = 1; stays.length < chars - 4000; number++) stays += stay(random, number, 2000 + random() * 6000);
  return enterprise(stays);
}

/** The JSON with its first case as another stay, since the results of one stay are delivered one by one. */
export function forStay(json: Buffer, number: number): Buffer {
  const copy = Buffer.from(json);
  copy.write(String(number % 1e6).padStart(6, '0'), json.indexOf(FALL_ID) + FALL_ID.length);
  return copy;
}

/** Gives create requests for the document, each with a new instanceId, without serialising it again. */
export function createRequests(data: string): () => Buffer {
  const rest = Buffer.from(JSON.stringify({ source: 'API', format: 'spiges', data }).slice(1));
  return () => Buffer.concat([Buffer.from(`{"instanceId":"${randomUUID()}",`), rest]);
}

function enterprise(stays: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!-- Erzeugte Daten für Messungen -->
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="100000001" version="1.5">
  <Standort burnr="10000011">
${stays}  </Standort>
</Unternehmen>
`;
}

function stay(random: Random, number: number, chars: number): string {
  const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const francs = (): string => (random() * 2000).toFixed(2);
  const month = `20260${between(1, 9)}`;
  const several = (most: number, block: (rank: number) => string): string[] =>
    Array.from({ length: between(1, most) }, (_, index) => block(index + 1));

  const blocks = [
    `<Administratives abc_fall="A" geschlecht="${between(1, 2)}" alter="${between(18, 95)}" wohnkanton="${random.pick(['ZH', 'BE', 'VD', 'TI'])}" nationalitaet="CHE" eintrittsdatum="${month}${between(10, 14)}08" eintritt_aufenthalt="1" eintrittsart="${between(1, 2)}" einw_instanz="3" liegeklasse="1" versicherungsklasse="1" admin_urlaub="0" hauptleistungsstelle="M200" grundversicherung="1" austrittsdatum="${month}${between(18, 28)}10" austrittsentscheid="1" austritt_aufenthalt="1" austritt_behandlung="2"/>`,
    `<KostentraegerFall ktr_typ="1" ${COST_TYPES.map((type) => `ktr_${type}="${francs()}"`).join(' ')}/>`,
    ...several(
      14,
      (id) => `<Diagnose diagnose_id="${id}" diagnose_kode="${random.pick(DIAGNOSES)}" diagnose_poa="1"/>`,
    ),
    ...several(
      5,
      (id) =>
        `<Behandlung behandlung_id="${id}" behandlung_chop="${random.pick(PROCEDURES)}" behandlung_beginn="${month}15${between(10, 17)}30"><Operierende op_gln="7601000000026" op_liste="1" op_rolle="1"/></Behandlung>`,
    ),
  ];
  let text = `    <Fall fall_id="${260_000 + number}">\n${blocks.map((block) => `      ${block}\n`).join('')}`;
  for (let id = 1; text.length < chars; id++) {
    text += `      <Rechnung rech_id="${id}" rech_kostentraeger="${between(0, 2)}" rech_versicherer="760100300${between(1000, 1040)}" rech_betrag="${francs()}" rech_tariftyp="007" rech_tarifcode="${random.pick(TARIFF_POSITIONS)}" rech_ext_faktor="1" rech_basispreis="${francs()}" rech_einheit="1" rech_menge="${between(1, 12)}"/>\n`;
  }
  return `${text}    </Fall>\n`;
}
