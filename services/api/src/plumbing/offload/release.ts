/**
 * Frees the memory behind these bytes now, which leaves every view of it empty. Left to V8, dead buffers pile up
 * until they set off a full collection, and that holds up every request.
 */
export function release(bytes: Uint8Array): void {
  (bytes.buffer as ArrayBuffer).transfer(0);
}
