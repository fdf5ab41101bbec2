<!-- @component A number of bytes, typed in gigabytes. Empty is null. -->
<script lang="ts">
  import Field from '$lib/ui/Field.svelte';

  let {
    label,
    help,
    bytes = $bindable(),
  }: { label: string; help: string; bytes: number | null } = $props();

  const GB = 1e9;
</script>

<Field label="{label} (GB)" {help}>
  {#snippet children(control)}
    <input
      {...control}
      type="number"
      min="0"
      max="1000000"
      step="any"
      bind:value={
        () => (bytes === null ? null : bytes / GB),
        (typed) => (bytes = typed === null ? null : Math.round(typed * GB))
      }
    />
  {/snippet}
</Field>

<style>
  input {
    max-width: 10rem;
  }
</style>
