<!-- @component The [Check this iPad] button, and the verdict once it has run. -->
<script lang="ts">
  import { verdictOf, type DeviceCheck, type Grade } from '$lib/core/device-check';
  import Notice from '$lib/ui/Notice.svelte';
  import CheckScreen from './CheckScreen.svelte';

  let { onresult }: { onresult: (check: DeviceCheck) => void } = $props();

  const KINDS = { good: 'success', fair: 'warning', poor: 'error' } as const satisfies Record<
    Grade,
    string
  >;

  let running = $state(false);
  let failure = $state<string>();
  let check = $state.raw<DeviceCheck>();
  const verdict = $derived(check && verdictOf(check));

  function stop(reason?: string): void {
    running = false;
    failure = reason;
  }

  function finish(result: DeviceCheck): void {
    stop();
    check = result;
    onresult(result);
  }
</script>

<div class="stack">
  <div><button type="button" onclick={() => (running = true)}>Check this iPad</button></div>
  {#if failure}
    <Notice kind="error">The check stopped. {failure}</Notice>
  {:else if verdict}
    <Notice kind={KINDS[verdict.grade]}>
      <p><strong>{verdict.summary}</strong></p>
      <ul>
        {#each verdict.findings as { subject, text } (subject)}
          <li>{subject}: {text}</li>
        {/each}
      </ul>
    </Notice>
  {/if}
</div>

{#if running}<CheckScreen onresult={finish} onstop={stop} />{/if}
