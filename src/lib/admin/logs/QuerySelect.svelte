<!-- @component A choice that is kept in the page's address. -->
<script lang="ts">
  import { page } from '$app/state';
  import Field from '$lib/ui/Field.svelte';
  import { setQuery } from './query';

  interface Props {
    label: string;
    key: string;
    /** The first is the default. */
    options: [value: string, label: string][];
  }

  const { label, key, options }: Props = $props();
</script>

<Field {label}>
  {#snippet children(control)}
    <select
      {...control}
      value={page.url.searchParams.get(key) ?? options[0]?.[0]}
      onchange={({ currentTarget }) => setQuery({ [key]: currentTarget.value, after: '' })}
    >
      {#each options as [value, text] (value)}<option {value}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
