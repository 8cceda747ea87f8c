import t from 'tap';
import { chordOf } from '../src/base/keys.ts';
import { parseCodes } from '../src/features/editor/coding/parse-codes.ts';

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

await t.test('shortcuts hold on Swiss and Mac keyboards', async (t) => {
  t.equal(chordOf({ key: 'z', code: 'KeyY', ctrlKey: true }), 'Ctrl+Z');
  t.equal(chordOf({ key: 'Z', code: 'KeyY', metaKey: true, shiftKey: true }), 'Ctrl+Shift+Z');
  t.equal(chordOf({ key: '∂', code: 'KeyD', altKey: true }), 'Alt+D');
  t.equal(chordOf({ key: '@', code: 'Digit2', altKey: true, ctrlKey: true }), 'Ctrl+Alt+2', 'AltGr is no shortcut');
});
