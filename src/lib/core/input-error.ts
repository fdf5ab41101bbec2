/** Bad input. Its message names the cause in words that a user can act on, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** By name, because the server and the command line are bundled apart, each with its own class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}
