<script lang="ts">
  import Notice from '$lib/ui/Notice.svelte';
</script>

<Notice>
  This server has no accounts yet. To create the site administrator, open the link that it printed
  when it started. If that link is lost, start the server again for a new one.
</Notice>
