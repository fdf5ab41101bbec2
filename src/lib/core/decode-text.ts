/** Windows-1252 differs from Latin-1 in 0x80 to 0x9F, which some versions of Node get wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, the zero bytes of digits, spaces and line ends give it away.
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= head.length / 8) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeUtf8(bytes: Uint8Array): string | null {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text: string;
  try {
    text = decoder.decode(bytes, { stream: true });
  } catch {
    return null;
  }
  try {
    return text + decoder.decode();
  } catch {
    // Either UTF-8 cut short inside a character, or a code page whose last letter is its only accent.
    return /[^\0-\x7f]/.test(text) ? text : null;
  }
}

export interface DecodedText {
  text: string;
  /** The file is not Unicode, so its letters beyond ASCII are a guess: Western European Windows. */
  codePageGuessed: boolean;
}

/** Reads a text file however it was saved. Line ends become `\n`, and a byte-order mark goes. */
export function decodeFile(bytes: Uint8Array): DecodedText {
  const order = utf16Order(bytes);
  const unicode = order ? new TextDecoder(order).decode(bytes) : decodeUtf8(bytes);
  const text =
    unicode ??
    new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  return {
    text: text
      .replace(/^\uFEFF+/, '')
      .replace(/\r{1,3}\n|\r/g, '\n')
      .normalize('NFC'),
    codePageGuessed: unicode === null,
  };
}

export function decodeText(bytes: Uint8Array): string {
  return decodeFile(bytes).text;
}
