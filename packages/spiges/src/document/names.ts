import type { Tag } from './walk.ts';

const NAMESPACE = 'http://www.bfs.admin.ch/xmlns/gvs/spiges-data';

/** The prefix with its colon, or ''. */
export function prefixOf(name: string): string {
  return name.slice(0, name.indexOf(':') + 1);
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The attribute that would declare the namespace of an element with this name. */
export function declarationFor(name: string): string {
  const prefix = prefixOf(name);
  return prefix ? `xmlns:${prefix.slice(0, -1)}` : 'xmlns';
}

/**
 * The SpiGes name of a child element; undefined for an extension's element, even one that is called `Diagnose`.
 * It needs only the parent, because a case is read without the declarations of its document.
 */
export function spigesName(tag: Tag, parentName: string): string | undefined {
  const declared = tag.attributes[declarationFor(tag.name)];
  const prefix = prefixOf(tag.name);
  const isOurs = declared ? declared.startsWith(NAMESPACE) : prefix === '' || prefix === prefixOf(parentName);
  return isOurs ? localName(tag.name) : undefined;
}
