<!-- @component Links between the views of one page, so that each view has an address. -->
<script lang="ts">
  import { page } from '$app/state';

  interface Props {
    label: string;
    /** A tab is current when its `href` is the page's path, unless it says otherwise. */
    tabs: { href: string; label: string; current?: boolean }[];
  }

  let { label, tabs }: Props = $props();
</script>

<nav aria-label={label} data-sveltekit-keepfocus data-sveltekit-noscroll>
  {#each tabs as tab (tab.href)}
    {@const current = tab.current ?? tab.href === page.url.pathname}
    <a href={tab.href} aria-current={current ? 'page' : undefined}>{tab.label}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-5);
    border-bottom: 1px solid var(--border);
  }

  a {
    margin-bottom: -1px;
    padding: 0.625rem 0;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    font-weight: 550;
    text-decoration: none;
  }

  a[aria-current] {
    border-color: var(--accent);
    color: var(--accent-strong);
  }
</style>
