<script lang="ts">
  import type { OptionValue } from '$lib/core/config/options';
  import Field from '$lib/ui/Field.svelte';
  import type { Draft } from './draft.svelte';
  import { helpOf, labelOf } from './wording';

  interface Props {
    draft: Draft;
    key: string;
    choices: [value: OptionValue, label: string][];
  }

  let { draft, key, choices }: Props = $props();
</script>

<Field label={labelOf(key)} help={helpOf(key)} {...draft.messages(key)}>
  {#snippet children(control)}
    <select
      {...control}
      name={key}
      bind:value={() => draft.options[key], (value) => draft.choose({ [key]: value ?? '' })}
    >
      {#each choices as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  {/snippet}
</Field>

<style>
  select {
    justify-self: start;
    min-width: min(10rem, 100%);
  }
</style>
