<!-- @component What a log says of its own timing, with each trial that missed its refreshes. -->
<script lang="ts">
  import type { TestLog } from '$lib/core/log/read';
  import { counted } from '$lib/core/words';

  const { log }: { log: TestLog } = $props();

  const mistimed = $derived(log.trials.filter((trial) => trial.mistimed));
  const refreshHz = $derived(log.device.get('refresh_hz'));
</script>

{#if log.trials.some(({ timing }) => timing) || log.repeats.mistimed > 0}
  <section class="stack" aria-label="Timing">
    <h2>Timing</h2>
    <p>
      {#if mistimed.length > 0}
        <span class="badge warning">Mistimed</span>
        {mistimed.length} of {counted(log.trials.length, 'trial')} missed their planned refreshes. Their
        answers are in the results.
      {:else}
        <span class="badge success">On time</span> No trial in the results missed its planned refreshes.
      {/if}
      {#if log.repeats.mistimed > 0}
        Left out and run again: {counted(log.repeats.mistimed, 'mistimed presentation')}.
      {/if}
      {#if refreshHz}The screen ran at {refreshHz} Hz.{/if}
    </p>
    {#if mistimed.length > 0}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="card flush" tabindex="0">
        <table aria-label="Mistimed trials">
          <thead>
            <tr>
              <th>Trial</th>
              <th>Stimulus</th>
              <th class="numeric">Refreshes planned</th>
              <th class="numeric">Shown</th>
              <th class="numeric">Dropped</th>
            </tr>
          </thead>
          <tbody>
            {#each mistimed as { number, level, image, timing } (number)}
              <tr>
                <th scope="row">{number}</th>
                <td>{level}/{image}</td>
                <td class="numeric">{timing?.framesPlanned ?? 'Until the answer'}</td>
                <td class="numeric">{timing?.framesShown}</td>
                <td class="numeric">{timing?.framesDropped}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    {/if}
  </section>
{/if}

<style>
  .card.flush {
    max-height: 20rem;
  }
</style>
