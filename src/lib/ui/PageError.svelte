<script lang="ts">
  import { page } from '$app/state';
  import PageHeader from './PageHeader.svelte';

  let { home }: { home: string } = $props();
</script>

<PageHeader title={page.status === 404 ? 'Page not found' : 'This page cannot be shown'} />
<p role="alert">{page.error?.message}</p>
<div class="row">
  <a class="button primary" href={home}>Go to the start</a>
  <button onclick={() => location.reload()}>Try again</button>
</div>
