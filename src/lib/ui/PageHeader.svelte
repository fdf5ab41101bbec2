<!-- @component A page's heading and its title in the browser. Its children are the page's main actions. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    description?: string;
    back?: { href: string; label: string };
    children?: Snippet;
  }

  let { title, description, back, children }: Props = $props();
</script>

<svelte:head><title>{title} · PsyPad</title></svelte:head>

<header>
  {#if back}<a href={back.href}><span aria-hidden="true">‹</span> {back.label}</a>{/if}
  <div class="row spread">
    <h1>{title}</h1>
    {#if children}<div class="row">{@render children()}</div>{/if}
  </div>
  {#if description}<p class="muted">{description}</p>{/if}
</header>

<style>
  header {
    display: grid;
    gap: var(--space-1);
  }

  a {
    justify-self: start;
    font-weight: 550;
    text-decoration: none;
  }

  .spread {
    min-height: var(--control-height);
  }

  h1 {
    overflow-wrap: anywhere;
  }

  p {
    max-width: 46rem;
  }
</style>
