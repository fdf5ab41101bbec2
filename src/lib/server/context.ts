import type { Services } from './services';

export interface SignedInAccount {
  id: string;
  email: string;
  isAdmin: boolean;
}

/** Who is asking: by a session cookie, a device token or a personal API token. */
export type Caller =
  | { kind: 'stranger' }
  | { kind: 'researcher'; account: SignedInAccount }
  | { kind: 'device'; account: SignedInAccount; deviceId: string }
  | { kind: 'script'; account: SignedInAccount };

/** What a procedure or a route knows of its request. */
export interface Context {
  services: Services;
  caller: Caller;
}
