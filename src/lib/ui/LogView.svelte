<script lang="ts">
  import { summaryOf } from '$lib/core/analysis/summary';
  import { readLog } from '$lib/core/log/read';

  const { text }: { text: string } = $props();

  const summary = $derived.by(() => {
    try {
      return summaryOf(readLog(text));
    } catch (error) {
      return (error as Error).message;
    }
  });
</script>

<section aria-label="Summary"><pre>{summary}</pre></section>
<section aria-label="Log text"><pre>{text}</pre></section>
