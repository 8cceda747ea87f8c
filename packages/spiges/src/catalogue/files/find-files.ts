import { type UnzipFileInfo, unzipSync } from 'fflate';
import { SpigesError } from '../../error.ts';
import type { Language } from '../../language.ts';
import { decodeStart, isArchive } from './decode.ts';
import { editionFromName } from './edition-from-name.ts';
import { type FileContent, findStart } from './read-catalogue.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface FoundFile extends NamedFile {
  /** Undefined for a plain file that is not recognised; reading it says why. */
  content: FileContent | undefined;
  edition: string | undefined;
  language: Language;
}

const MAX_UNPACKED_BYTES = 128 * 1024 * 1024;
/** A download may hold a further archive. */
const MAX_DEPTH = 2;
/** Leaves out the shadow files that macOS adds. */
const WORTH_UNPACKING = /(^|[/\\])(?!\._)[^/\\]+\.(txt|csv|zip)$/i;

function refusal(cause: string): SpigesError {
  return new SpigesError('INVALID_CATALOGUE', cause);
}

function unpack(archive: NamedFile, room: { bytes: number }, depth: number): NamedFile[] {
  function filter({ name, size, originalSize }: UnzipFileInfo): boolean {
    if (name === '[Content_Types].xml') throw refusal('This is a workbook or another Office file; load the CSV file');
    if (!WORTH_UNPACKING.test(name)) return false;
    room.bytes -= Math.max(size, originalSize);
    if (room.bytes < 0) throw refusal(`The ZIP archive unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MiB`);
    return true;
  }

  let members: Record<string, Uint8Array>;
  try {
    members = unzipSync(archive.bytes, { filter });
  } catch (error) {
    throw error instanceof SpigesError ? error : refusal('The ZIP archive is damaged, cut off or encrypted');
  }
  return Object.entries(members).flatMap(([path, bytes]) => {
    const member = { name: `${archive.name}/${path}`, bytes };
    return isArchive(bytes) && depth < MAX_DEPTH ? unpack(member, room, depth + 1) : member;
  });
}

function recognise({ name, bytes }: NamedFile): FoundFile {
  // A member's own name knows best, then its folder's and its archive's.
  const years = name.split('/').map((part) => editionFromName(part).edition);
  const { language } = editionFromName(name);
  return { name, bytes, content: findStart(decodeStart(bytes))?.content, edition: years.findLast(Boolean), language };
}

/** The file itself, or those files of a ZIP archive that hold codes or an index. `name` is without its folder. */
export function findFiles(file: NamedFile): FoundFile[] {
  if (!isArchive(file.bytes)) return [recognise(file)];
  const found = unpack(file, { bytes: MAX_UNPACKED_BYTES }, 1)
    .map(recognise)
    .filter(({ content }) => content);
  if (found.length > 0) return found;
  throw refusal('The ZIP archive holds no CHOP systematic index (CSV), ICD-10-GM metadata or alphabetical index');
}
