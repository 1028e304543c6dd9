// The browser has gzip, so the module is built without it, and is itself stored compressed.

/** It stops reading once it has more than `most` bytes. */
export async function gunzip(bytes: Uint8Array, most = Infinity): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= most; ) {
    const { value } = await reader.read();
    if (value === undefined) break;
    pieces.push(value);
    size += value.length;
  }
  await reader.cancel();
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

const isCompressed = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

/**
 * Expands, in place, each compressed `content` in a request. The module explains a file that is too large, or that
 * is damaged and so is left as it is.
 */
export async function expandContents(given: unknown, most: number): Promise<void> {
  if (typeof given !== "object" || given === null || given instanceof Uint8Array) return;
  if ("content" in given && given.content instanceof Uint8Array && isCompressed(given.content)) {
    given.content = await gunzip(given.content, most).catch(() => given.content);
  }
  for (const inner of Object.values(given)) await expandContents(inner, most);
}
