<script lang="ts">
  import Logo from '$lib/ui/Logo.svelte';
  import type { LayoutProps } from './$types';

  let { children }: LayoutProps = $props();
</script>

<main class="stack">
  <div class="brand"><Logo /></div>
  <div class="card stack">{@render children()}</div>
</main>

<style>
  main {
    gap: var(--space-5);
    max-width: 29rem;
    margin: 0 auto;
    padding: 12vh var(--space-4) var(--space-6);
  }

  .brand {
    font-size: var(--text-large);
    text-align: center;
  }
</style>
