<script lang="ts">
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import Tabs from '$lib/ui/Tabs.svelte';
  import type { Snippet } from 'svelte';

  let { children }: { children?: Snippet } = $props();
</script>

<div class="stack tight">
  <PageHeader title="Configuration Gallery" {children} />
  <Tabs
    label="Galleries"
    tabs={[
      { href: '/admin/gallery', label: 'Private Configurations' },
      { href: '/admin/gallery/public', label: 'Public Configurations' },
    ]}
  />
</div>
