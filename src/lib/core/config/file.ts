import { decodeFile } from '../decode-text';
import { InputError } from '../input-error';
import { formatBytes } from '../words';
import type { Options } from './options';
import { parseConfigJson, type RawConfig } from './parse';

export const LARGEST_CONFIG_BYTES = 500_000;

export interface ConfigFile {
  options: RawConfig;
  /** The images that it was downloaded with, where it says. */
  packHash: string | null;
  codePageGuessed: boolean;
}

/** Native's `image_set_url`, which checks ignore, lets an upload find the same images again. */
export function writeConfigFile(options: Options, packHash: string): string {
  return `${JSON.stringify({ ...options, image_set_url: `/api/packs/${packHash}` }, null, 2)}\n`;
}

export function readConfigFile(bytes: Uint8Array): ConfigFile {
  if (bytes.length > LARGEST_CONFIG_BYTES) {
    const limit = formatBytes(LARGEST_CONFIG_BYTES);
    throw new InputError(`The file is over the limit of ${limit} for a configuration.`);
  }
  const { text, codePageGuessed } = decodeFile(bytes);
  const options = parseConfigJson(text);
  const url = typeof options.image_set_url === 'string' ? options.image_set_url : '';
  return { options, packHash: /\/([\da-f]{64})$/.exec(url)?.[1] ?? null, codePageGuessed };
}
