import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { counted } from '../words';

function overLimit(limit: string): InputError {
  return new InputError(`The zip is over the limit of ${limit}. Split it into smaller sets.`);
}

export function tooManyFiles(): InputError {
  return overLimit(counted(LIMITS.files, 'file'));
}

export function refuseLargeZip(bytes: number): void {
  if (bytes > LIMITS.zipBytes) throw overLimit(`${LIMITS.zipBytes / 1e9} GB`);
}

export function refuseLargeContents(bytes: number): void {
  if (bytes > LIMITS.unpackedBytes)
    throw overLimit(`${LIMITS.unpackedBytes / 2 ** 30} GiB unpacked`);
}
