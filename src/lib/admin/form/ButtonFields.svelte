<!-- @component One button's text, box and colours. -->
<script lang="ts">
  import { OPTIONS } from '$lib/core/config/options';
  import FieldNotes from '$lib/ui/FieldNotes.svelte';
  import type { Draft } from './draft.svelte';
  import OptionField from './OptionField.svelte';
  import { BUTTON_PARTS, buttonName } from './wording';

  let { draft, prefix }: { draft: Draft; prefix: string } = $props();

  const parts = $derived(
    Object.entries(BUTTON_PARTS)
      .map(([part, label]) => ({ part, label, key: `${prefix}_${part}` }))
      .filter(({ key }) => key in OPTIONS),
  );
</script>

<fieldset class="panel">
  <legend>{buttonName(prefix)}</legend>
  <div class="parts">
    {#each parts as { part, label, key } (key)}
      <div class={part}><OptionField {draft} {key} {label} grouped /></div>
    {/each}
  </div>
  <FieldNotes {...draft.messages(...parts.map(({ key }) => key))} />
</fieldset>

<style>
  .parts {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-3);
  }

  .parts > div {
    width: 4.5rem;
  }

  .parts > .text {
    flex: 1 1 10rem;
  }

  .parts > :is(.bg, .fg) {
    width: 9.5rem;
  }
</style>
