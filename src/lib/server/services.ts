import type { Database } from './database/client';
import type { Settings } from './settings';

/** What one running server has, for as long as it runs. */
export interface Services {
  settings: Settings;
  /** Every account's rows. A request's own work uses `ctx.db`, which holds only the caller's. */
  unscopedDb: Database;
}
