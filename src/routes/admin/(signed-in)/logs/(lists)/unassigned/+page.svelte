<script lang="ts">
  import LogList from '$lib/admin/logs/LogList.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<LogList list={data.list}>
  There is nothing to do here unless an iPad sends a log for a participant whom you have deleted.
</LogList>
