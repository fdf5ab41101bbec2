import { LARGEST_CONFIG_BYTES, readConfigFile } from '$lib/core/config/file';
import type { RawConfig } from '$lib/core/config/parse';
import { readWith, warnOfGuessedAccents } from './files';

export async function readConfigAt(path: string): Promise<RawConfig> {
  const { options, codePageGuessed } = await readWith(path, readConfigFile, LARGEST_CONFIG_BYTES);
  if (codePageGuessed) warnOfGuessedAccents(path);
  return options;
}
