/** Typed in place of a participant's username, this opens the iPad's admin panel. */
export const ADMIN_USERNAME = 'admin';

/** A username as it is matched: iPads capitalise, add spaces and curl quotes as people type. */
export function usernameKey(username: string): string {
  return username
    .normalize('NFKC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}
