<script lang="ts">
  import FieldNotes from '$lib/ui/FieldNotes.svelte';

  let { overwrite = $bindable(), help }: { overwrite: boolean; help: string } = $props();

  const id = $props.id();
</script>

<div>
  <label class="check">
    <input type="checkbox" aria-describedby={id} bind:checked={overwrite} />
    <strong>Overwrite existing configurations</strong>
  </label>
  <FieldNotes {id} {help} />
</div>
