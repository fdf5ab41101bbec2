import fc from 'fast-check';

/** Copies of some bytes with a few overwritten, and perhaps with the end cut off. */
export function mutationsOf(original: Uint8Array): fc.Arbitrary<Buffer<ArrayBuffer>> {
  const at = fc.noBias(fc.nat(original.length - 1));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('09"[],/-')));
  const edits = fc.array(fc.tuple(at, byte), { minLength: 1, maxLength: 4 });
  return fc
    .tuple(edits, fc.oneof({ arbitrary: fc.constant(undefined), weight: 9 }, at))
    .map(([changes, end]) => {
      const bytes = Buffer.from(original);
      for (const [index, value] of changes) bytes[index] = value;
      return bytes.subarray(0, end);
    });
}

/** Null where the work ends in a clear error. Any other error fails the test. */
export async function unlessRefused<T>(work: () => T | Promise<T>): Promise<T | null> {
  try {
    return await work();
  } catch (error) {
    if ((error as Error).name === 'InputError') return null;
    throw error;
  }
}
