import t from 'tap';
import { lengthOfStay } from '../src/case/length-of-stay.ts';
import { parseCodes } from '../src/coding/parse-codes.ts';
import { formatStored, parseTyped } from '../src/fields/field.ts';
import { formatSwissDate, parseSwissDate } from '../src/fields/swiss-date.ts';
import { chordOf } from '../src/keyboard/keys.ts';

await t.test('dates are read as Swiss people type them', async (t) => {
  const forms = {
    20260107: [
      '7.1.26',
      '07.01.2026',
      ' 7. 1. 2026 ',
      '7/1/26',
      '070126',
      '07012026',
      '2026-01-07',
      '20260107',
      '7.1.',
    ],
    202601071400: ['07.01.2026 14:00', '7.1.26 14', '7.1.26, 14 Uhr', '7.1.26 14h', '7.1. 1400', '2026-01-07T14:00'],
    202601070930: ['7.1.26 9.30', '7.1.26 930', '7.1.26 9h30', '0701 0930', '202601070930'],
    202601070000: ['7.1.26 0:00'],
    20280229: ['29.2.28'],
    20251230: ['30.12.'],
  };
  for (const [stored, typings] of Object.entries(forms)) {
    for (const typed of typings) t.equal(parseSwissDate(typed, 'minute', '2026010508'), stored, typed);
  }
  t.equal(parseSwissDate('2.1.', 'hour', '20251228'), '20260102', 'after Christmas comes next year');
  t.equal(parseSwissDate('7.1.26 14:45', 'hour'), '2026010714', 'admission and discharge hold no minutes');
});

await t.test('what is no date is refused, never guessed', async (t) => {
  const refused = [
    '31.4.26',
    '29.2.26',
    '0.1.26',
    '7.13.26',
    '7.1.26 24:00',
    '7.1.26 14:60',
    '7.1.202',
    '7',
    'gestern',
  ];
  for (const typed of refused) t.equal(parseSwissDate(typed, 'minute', '20260105'), undefined, typed);
  t.equal(parseSwissDate('7.1.', 'minute'), undefined, 'no year, and no stay to take it from');
});

await t.test('each day of a leap year reads back as it is shown', async (t) => {
  const days = Array.from({ length: 366 }, (_, day) => new Date(Date.UTC(2028, 0, day + 1)).toISOString());
  const stored = days.flatMap((iso) => ['', '0000', '2359'].map((time) => iso.slice(0, 10).replaceAll('-', '') + time));
  t.same(
    stored.filter((date) => parseSwissDate(formatSwissDate(date), 'minute') !== date),
    [],
  );
  t.equal(formatSwissDate('2026-1'), '2026-1', 'an odd value is shown as it stands');
});

await t.test('numbers, times and text', async (t) => {
  for (const [kind, typed, stored] of [
    ['integer', '3’450', '3450'],
    ['integer', '3.5', undefined],
    ['decimal', ',5', '0.5'],
    ['money', "12'345.50", '12345.50'],
    ['decimal', '1e3', undefined],
    ['time', '3.10', '0310'],
    ['time', '25', undefined],
    ['text', ' LU ', 'LU'],
    ['text', 'a\0b', undefined],
    ['dateHour', '  ', ''],
  ]) {
    t.equal(parseTyped(kind, typed), stored, `${kind} ${JSON.stringify(typed)}`);
  }
  t.equal(formatStored('money', '1234567.5'), '1’234’567.50');
  t.equal(formatStored('time', '310'), '03:10');
});

await t.test('typed and pasted codes are told from search words', async (t) => {
  for (const [kind, text, codes] of [
    ['icd', 'i21.0', ['I210']],
    ['icd', 'E11.20† N08.3*; B96.2!, I10.-', ['E1120', 'N083', 'B962', 'I10']],
    ['icd', 'I21.0\tInfarkt\r\nE78.0\tCholesterin\r\n', ['I210', 'E780']],
    ['icd', 'B12 mangel', undefined],
    ['icd', 'I21.0\nnot a code', undefined],
    ['icd', '47.01', undefined],
    ['icd', ' ', undefined],
    ['chop', '47.01 / 99.b7.12', ['4701', '99B712']],
    ['chop', 'AA.32.11', ['AA3211']],
    ['chop', 'stent', undefined],
    ['chop', 'I21.0', undefined],
  ]) {
    t.same(parseCodes(kind, text), codes, JSON.stringify(text));
  }
});

await t.test('the length of stay', async (t) => {
  const days = (eintrittsdatum, austrittsdatum, admin_urlaub = '0') =>
    lengthOfStay({ eintrittsdatum, austrittsdatum, admin_urlaub });
  t.equal(days('2026032823', '2026033001'), 2, 'across the change to summer time');
  t.equal(days('2026010708', '2026010717'), 1);
  t.equal(days('20260101', '20260111', '71'), 8, 'less whole days of leave');
  t.equal(days('20260107', undefined), undefined);
  t.equal(days('20260107', '20260106'), undefined);
});

await t.test('shortcuts hold on Swiss and Mac keyboards', async (t) => {
  t.equal(chordOf({ key: 'z', code: 'KeyY', ctrlKey: true }), 'Ctrl+Z');
  t.equal(chordOf({ key: 'Z', code: 'KeyY', metaKey: true, shiftKey: true }), 'Ctrl+Shift+Z');
  t.equal(chordOf({ key: '∂', code: 'KeyD', altKey: true }), 'Alt+D');
  t.equal(chordOf({ key: '@', code: 'Digit2', altKey: true, ctrlKey: true }), 'Ctrl+Alt+2', 'AltGr is no shortcut');
});
