<script lang="ts">
  import { verdictOf, type DeviceCheck } from '$lib/core/device-check';
  import { formatDate } from '$lib/ui/dates';

  let { check, at }: { check: DeviceCheck; at: string } = $props();

  const BADGES = {
    good: { label: 'Good', kind: 'success' },
    fair: { label: 'Fair', kind: 'warning' },
    poor: { label: 'Poor', kind: 'error' },
  };

  const { grade, summary, findings } = $derived(verdictOf(check));
</script>

<details>
  <summary>
    <span class="badge {BADGES[grade].kind}">{BADGES[grade].label}</span>
    {formatDate(at)}
  </summary>
  <p>{summary}</p>
  <ul class="hint">
    {#each findings as { subject, text } (subject)}<li><b>{subject}:</b> {text}</li>{/each}
    <li><b>Screen:</b> {check.widthPx} × {check.heightPx} pixels.</li>
  </ul>
</details>

<style>
  details {
    max-width: 24rem;
  }

  p {
    margin-block: var(--space-2);
  }
</style>
