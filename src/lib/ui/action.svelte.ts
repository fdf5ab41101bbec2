/** What went wrong, in words to show. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The state of something that a button starts and that can fail. */
export class Action {
  busy = $state(false);
  error = $state<string | null>(null);

  /** Says whether the work succeeded. A second press while it runs does nothing. */
  async run(work: () => unknown): Promise<boolean> {
    if (this.busy) return false;
    this.busy = true;
    this.error = null;
    try {
      await work();
      return true;
    } catch (thrown) {
      this.error = messageOf(thrown);
      return false;
    } finally {
      this.busy = false;
    }
  }
}
