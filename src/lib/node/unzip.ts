import { fileError } from '$lib/core/image-set/paths';
import type { InputError } from '$lib/core/input-error';
import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { constants, crc32, inflateRaw, inflateRawSync } from 'node:zlib';
import { readAt, SMALL_BYTES } from './read-at';
import type { ZipEntry } from './zip-directory';

const HEADER = 0x04034b50;
const HEADER_BYTES = 30;
/** Enough for the name and fields in most headers, so that one read gets the data too. */
const USUAL_HEADER_BYTES = 512;
const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS: Record<number, string> = {
  9: 'Deflate64',
  12: 'BZip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};

const inflateRawAsync = promisify(inflateRaw);

function damaged(entry: ZipEntry, how: string): InputError {
  return fileError(entry.path, `is damaged in the zip: ${how}. Make the zip again.`);
}

async function zippedData(file: FileHandle, entry: ZipEntry): Promise<Buffer> {
  const { headerOffset, zippedBytes } = entry;
  const block = await readAt(file, headerOffset, USUAL_HEADER_BYTES + zippedBytes);
  if (block.length < HEADER_BYTES || block.readUInt32LE(0) !== HEADER) {
    throw damaged(entry, 'it is not where the zip says');
  }
  const start = HEADER_BYTES + block.readUInt16LE(26) + block.readUInt16LE(28);
  return start <= USUAL_HEADER_BYTES
    ? block.subarray(start, start + zippedBytes)
    : readAt(file, headerOffset + start, zippedBytes);
}

async function inflate(data: Buffer, entry: ZipEntry): Promise<Buffer> {
  // The cap is what stops a zip that lies about its sizes.
  const maxOutputLength = Math.max(1, entry.bytes);
  const options = { maxOutputLength, chunkSize: Math.max(constants.Z_MIN_CHUNK, entry.bytes + 1) };
  try {
    if (entry.bytes < SMALL_BYTES) return inflateRawSync(data, options);
    return await inflateRawAsync(data, options);
  } catch (error) {
    const overflowed = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw damaged(entry, overflowed ? 'it is larger than the zip says' : 'it cannot be unpacked');
  }
}

/** One file's bytes, checked against its size and checksum. */
export async function unzip(file: FileHandle, entry: ZipEntry): Promise<Buffer> {
  if (entry.isLink) {
    throw fileError(entry.path, 'is a symbolic link. Zip the file that it points to instead.');
  }
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    const method = OTHER_METHODS[entry.method] ?? `method ${entry.method}`;
    const advice = 'Make the zip again with the ordinary method, Deflate.';
    throw fileError(entry.path, `has an unsupported compression, ${method}. ${advice}`);
  }
  const data = await zippedData(file, entry);
  const bytes = entry.method === STORED ? data : await inflate(data, entry);
  if (bytes.length !== entry.bytes) throw damaged(entry, 'its size is not what the zip says');
  if (crc32(bytes) !== entry.crc) throw damaged(entry, 'its checksum (CRC) is wrong');
  return bytes;
}
