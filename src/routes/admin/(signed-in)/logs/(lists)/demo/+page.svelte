<script lang="ts">
  import LogList from '$lib/admin/logs/LogList.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<LogList list={data.list}>
  Play a test from the <a href="/admin/gallery/public">public gallery</a>, here or on an iPad in
  Demo mode.
</LogList>
