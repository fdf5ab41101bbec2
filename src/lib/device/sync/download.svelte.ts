import { Action } from '$lib/ui/action.svelte';
import type { Watcher } from './fetch-tests';

/** A download that a button starts, with its progress and a way to stop it. */
export class Download extends Action {
  /** How many are running anywhere in the app. */
  static running = 0;

  /** In bytes. Null until there is something to fetch. */
  progress = $state.raw<{ have: number; total: number } | null>(null);
  private controller = new AbortController();

  /** Says whether the work came to its end. Being cancelled is no error. */
  async start(work: (watcher: Watcher) => Promise<unknown>): Promise<boolean> {
    if (this.busy) return false;
    const { signal } = (this.controller = new AbortController());
    const onprogress: Watcher['onprogress'] = (have, total) => (this.progress = { have, total });
    Download.running++;
    const succeeded = await this.run(() => work({ signal, onprogress }));
    Download.running--;
    this.progress = null;
    if (signal.aborted) this.error = null;
    return succeeded;
  }

  cancel(): void {
    this.controller.abort();
  }
}
