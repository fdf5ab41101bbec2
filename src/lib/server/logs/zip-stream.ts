import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';

export interface ZipEntry {
  path: string;
  content: string;
  modified: Date;
}

type Field = [bytes: 2 | 4 | 8, value: number];

const VERSION = { deflate: 20, zip64: 45 };
const UTF8_NAME = 0x800;
const DEFLATED = 8;
const MOST_16 = 0xffff;
const MOST_32 = 0xffffffff;
const RECORDS_AT_ONCE = 500;

function pack(...fields: Field[]): Buffer {
  const buffer = Buffer.allocUnsafe(fields.reduce((size, [bytes]) => size + bytes, 0));
  let at = 0;
  for (const [bytes, value] of fields) {
    at =
      bytes === 8
        ? buffer.writeBigUInt64LE(BigInt(value), at)
        : buffer.writeUIntLE(value, at, bytes);
  }
  return buffer;
}

/** MS-DOS's form, which knows only the years 1980 to 2107. */
function dosTime(date: Date): Field[] {
  const year = Math.min(Math.max(date.getFullYear() - 1980, 0), 127);
  return [
    [2, (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1)],
    [2, (year << 9) | ((date.getMonth() + 1) << 5) | date.getDate()],
  ];
}

/** An entry's bytes, and its record for the directory at the end. */
function encode({ path, content, modified }: ZipEntry, offset: number): [Buffer, Buffer] {
  const [name, data] = [Buffer.from(path), Buffer.from(content)];
  const deflated = deflateRawSync(data);
  const isFar = offset >= MOST_32;
  const shared = pack(
    [2, isFar ? VERSION.zip64 : VERSION.deflate],
    [2, UTF8_NAME],
    [2, DEFLATED],
    ...dosTime(modified),
    [4, crc32(data)],
    [4, deflated.length],
    [4, data.length],
    [2, name.length],
  );
  const extra = isFar ? pack([2, 1], [2, 8], [8, offset]) : pack();
  // Made on Unix, as a plain file: `unzip` takes the names of any other for a DOS code page.
  const madeBy = pack([4, 0x02014b50], [2, 0x300 + VERSION.zip64]);
  const attributes = pack([2, extra.length], [4, 0], [2, 0], [4, 0o100644 * 0x10000]);
  return [
    Buffer.concat([pack([4, 0x04034b50]), shared, pack([2, 0]), name, deflated]),
    Buffer.concat([madeBy, shared, attributes, pack([4, Math.min(offset, MOST_32)]), name, extra]),
  ];
}

function ending(count: number, size: number, offset: number): Buffer {
  const count16: Field = [2, Math.min(count, MOST_16)];
  const end = pack(
    [4, 0x06054b50],
    [4, 0],
    count16,
    count16,
    [4, size],
    [4, Math.min(offset, MOST_32)],
    [2, 0],
  );
  if (count < MOST_16 && offset < MOST_32) return end;
  return Buffer.concat([
    pack([4, 0x06064b50], [8, 44], [2, VERSION.zip64], [2, VERSION.zip64], [8, 0]),
    pack([8, count], [8, count], [8, size], [8, offset]),
    pack([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]),
    end,
  ]);
}

/**
 * A zip of any number of entries in flat memory. Zip libraries hold an object for each entry until
 * the end, so this one keeps its directory in a temporary file.
 */
export async function* zipStream(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), 'psypad-zip-'));
  const directory = await open(join(folder, 'directory'), 'a+');
  try {
    const records: Buffer[] = [];
    let [count, offset] = [0, 0];
    for await (const entry of entries) {
      const [bytes, record] = encode(entry, offset);
      yield bytes;
      offset += bytes.length;
      count++;
      if (records.push(record) === RECORDS_AT_ONCE) {
        await directory.appendFile(Buffer.concat(records.splice(0)));
      }
    }
    await directory.appendFile(Buffer.concat(records));
    const { size } = await directory.stat();
    yield* directory.createReadStream({ start: 0, autoClose: false });
    yield ending(count, size, offset);
  } finally {
    await directory.close();
    await rm(folder, { recursive: true, force: true });
  }
}
