import t from 'tap';
import { formatStored, formatSwissDate, parseSwissDate, parseTyped } from '../src/fields/index.ts';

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
