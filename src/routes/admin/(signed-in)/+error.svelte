<script lang="ts">
  import PageError from '$lib/ui/PageError.svelte';
</script>

<PageError home="/admin" />
