<script lang="ts">
  import QuerySelect from '$lib/admin/logs/QuerySelect.svelte';
  import ThresholdHistory from '$lib/admin/logs/ThresholdHistory.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<h2>Thresholds over time</h2>
<ThresholdHistory thresholds={data.thresholds} chartFor="username">
  {#if data.names.length > 0}
    <QuerySelect
      label="Configuration"
      key="configuration"
      options={data.names.map((name) => [name, name || 'Unnamed test'])}
    />
  {/if}
</ThresholdHistory>
