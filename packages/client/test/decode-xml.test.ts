import { gzipSync } from 'node:zlib';
import t from 'tap';
import { decodeXml } from '../src/index.ts';

const BOM = '\uFEFF';
const xml = (encoding, text = 'Zürich') => `<?xml version="1.0" encoding="${encoding}"?>\r\n<a b="${text}"/>`;
const utf8 = (text) => Buffer.from(text);
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const latin1 = (text) => Buffer.from(text, 'latin1');
const marked = (encode) => (text) => encode(BOM + text);

for (const [name, text, encode] of [
  ['UTF-8', xml('UTF-8', 'Genève 🏥'), utf8],
  ['UTF-8 with a mark', xml('UTF-8'), marked(utf8)],
  ['UTF-8 without a declaration', '<a b="ü"/>', utf8],
  ['UTF-8 that declares utf-16, as .NET writes it', xml('utf-16'), utf8],
  ['a mark that overrules the declaration', xml('ISO-8859-1'), marked(utf8)],
  ['UTF-16LE with a mark', xml('UTF-16', '🏥'), marked(utf16le)],
  ['UTF-16BE with a mark', xml('UTF-8', '🏥'), marked(utf16be)],
  ['UTF-16LE without a mark', xml('UTF-16'), utf16le],
  ['UTF-16BE without a mark, after white space', `\n${xml('UTF-16')}`, utf16be],
  ['Latin-1', xml('ISO-8859-1'), latin1],
  ['Latin-1 in single quotes, after white space', ` ${xml('latin1').replaceAll('"', "'")}`, latin1],
  ['a plain Uint8Array', xml('UTF-8'), (text) => new Uint8Array(utf8(`xx${text}`)).subarray(2)],
]) {
  t.test(`reads ${name}`, async (t) => t.equal(decodeXml(encode(text)), text));
}

t.test('reads the characters in which the legacy encodings differ', async (t) => {
  t.equal(decodeXml(latin1(xml('windows-1252', '\x80\x86'))), xml('windows-1252', '€†'));
  t.equal(decodeXml(latin1(xml('ISO-8859-15', '\xa4'))), xml('ISO-8859-15', '€'));
});

for (const [name, bytes, message] of [
  ['Latin-1 that declares UTF-8', latin1(xml('UTF-8')), /not valid UTF-8 at line 2/],
  ['Latin-1 that declares nothing', latin1('<a b="ü"/>'), /not valid UTF-8 at line 1/],
  ['UTF-16 cut in half a character', marked(utf16le)(xml('UTF-16')).subarray(0, -1), /not valid UTF-16LE at line 2/],
  ['an unknown encoding', utf8(xml('EBCDIC-CP-CH')), /EBCDIC-CP-CH, is not supported/],
  ['UTF-32', Buffer.from('fffe00003c000000', 'hex'), /UTF-32, is not supported/],
  ['an archive', gzipSync(xml('UTF-8')), /Unpack it/],
]) {
  t.test(`refuses ${name}`, async (t) => t.throws(() => decodeXml(bytes), { name: 'EncodingError', message }));
}
