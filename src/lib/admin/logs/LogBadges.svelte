<script lang="ts">
  import type { ListedLog } from './load-logs';

  const { log }: { log: ListedLog } = $props();
</script>

{#if log.trialCount === null}
  <span class="badge error">Unreadable</span>
{:else if log.isComplete}
  <span class="badge success">Complete</span>
{:else}
  <span class="badge warning">Incomplete</span>
{/if}
{#if log.isPractice}<span class="badge">Practice</span>{/if}
{#if log.mistimedCount > 0}<span class="badge warning">{log.mistimedCount} mistimed</span>{/if}
