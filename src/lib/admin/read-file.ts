/** At most one byte more than a reader allows, so that it can refuse a huge file that is never loaded. */
export async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, limit + 1).arrayBuffer());
}
