<!-- @component Stands in for an empty list. Its children say what to do next. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<div class="empty">
  <p class="title">{title}</p>
  <div class="next muted">{@render children()}</div>
</div>

<style>
  .empty {
    padding: var(--space-7) var(--space-5);
    border: 1px dashed var(--control-border);
    border-radius: var(--radius-large);
    text-align: center;
  }

  .title {
    font-size: var(--text-large);
    font-weight: 600;
  }

  .next {
    max-width: 34rem;
    margin: var(--space-2) auto 0;
  }

  .next > :global(:is(p, .row) + *) {
    justify-content: center;
    margin-top: var(--space-4);
  }
</style>
