<script lang="ts">
  import { page } from '$app/state';
  import Logo from '$lib/ui/Logo.svelte';
  import PageError from '$lib/ui/PageError.svelte';
</script>

<main class="stack narrow">
  <Logo />
  <PageError home={page.url.pathname.startsWith('/device') ? '/device' : '/admin'} />
</main>

<style>
  main {
    margin: 15vh auto;
    padding: var(--space-5);
  }
</style>
