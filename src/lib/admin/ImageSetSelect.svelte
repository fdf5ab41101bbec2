<script lang="ts">
  import Field from '$lib/ui/Field.svelte';

  interface Props {
    imageSets: { id: string; name: string; isPublic: boolean }[];
    /** A set's id, or empty for none. */
    value: string;
    help?: string;
    error?: string | null;
  }

  let { imageSets, value = $bindable(), help, error }: Props = $props();

  const groups = $derived([
    { label: 'Private Image Sets', sets: imageSets.filter(({ isPublic }) => !isPublic) },
    { label: 'Public Image Sets', sets: imageSets.filter(({ isPublic }) => isPublic) },
  ]);
</script>

<Field label="Image Set" {help} {error}>
  {#snippet children(control)}
    <select {...control} name="image_set" bind:value>
      <option value="" disabled>Choose an image set…</option>
      {#each groups.filter(({ sets }) => sets.length > 0) as { label, sets } (label)}
        <optgroup {label}>
          {#each sets as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </optgroup>
      {/each}
    </select>
  {/snippet}
</Field>
