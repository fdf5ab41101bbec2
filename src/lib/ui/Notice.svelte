<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    kind?: 'info' | 'success' | 'warning' | 'error';
    children: Snippet;
  }

  let { kind = 'info', children }: Props = $props();
</script>

<div class="notice {kind}" role={kind === 'error' ? 'alert' : 'status'}>{@render children()}</div>

<style>
  .notice {
    padding: var(--space-3) var(--space-4);
    border: 1px solid color-mix(in srgb, currentColor 22%, transparent);
    border-radius: var(--radius);
    background: var(--accent-tint);
    color: var(--accent-strong);
  }

  .success {
    background: var(--success-tint);
    color: var(--success);
  }

  .warning {
    background: var(--warning-tint);
    color: var(--warning);
  }

  .error {
    background: var(--danger-tint);
    color: var(--danger);
    /* The server gives one cause on each line. */
    white-space: pre-line;
  }
</style>
