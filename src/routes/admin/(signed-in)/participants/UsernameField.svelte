<script lang="ts">
  import Field from '$lib/ui/Field.svelte';

  let { value = $bindable() }: { value: string } = $props();
</script>

<Field
  label="Username"
  help="They type this on the iPad, in capitals or not. Use a code, not their real name."
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  bind:value
/>
