<script lang="ts">
  let { participant }: { participant: { disabled: boolean; isDefault: boolean } } = $props();
</script>

{#if participant.disabled}<span class="badge warning">Disabled</span>{/if}
{#if participant.isDefault}<span class="badge info">Default</span>{/if}
