import { deserialize, serialize } from 'node:v8';

/** A large text as bytes. Those can be moved between threads, whereas a string is copied, and stalls both. */
export interface PackedText {
  /** In code points, as zod counts a string. */
  length: number;
  bytes: Uint8Array<ArrayBuffer>;
}

export type Text = string | PackedText;

const SURROGATE_PAIR = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;

export function packText(text: string): PackedText {
  // Not UTF-8, which would turn a lone surrogate into another character before it can be refused.
  return { length: text.replace(SURROGATE_PAIR, '_').length, bytes: serialize(text) };
}

export function unpackText(text: Text): string {
  return typeof text === 'string' ? text : deserialize(text.bytes);
}

/** No JSON passes for a packed text, since JSON cannot hold bytes. */
export function isText(value: unknown): value is Text {
  return typeof value === 'string' || (value as Partial<PackedText> | null)?.bytes instanceof Uint8Array;
}

/** For `offload` to move, once the caller is done with the text. */
export function bytesOf(text: Text): Uint8Array<ArrayBuffer> | undefined {
  return typeof text === 'string' ? undefined : text.bytes;
}
