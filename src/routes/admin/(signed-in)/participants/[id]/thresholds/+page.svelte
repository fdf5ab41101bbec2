<script lang="ts">
  import ThresholdHistory from '$lib/admin/logs/ThresholdHistory.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<h2>Thresholds over time</h2>
<ThresholdHistory thresholds={data.thresholds} chartFor="configurationName" />
