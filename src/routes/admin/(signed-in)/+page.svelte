<script lang="ts">
  import PageHeader from '$lib/ui/PageHeader.svelte';
</script>

<PageHeader title="Welcome to PsyPad" />
