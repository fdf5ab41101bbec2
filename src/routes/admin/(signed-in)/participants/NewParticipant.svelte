<script lang="ts">
  import { goto } from '$app/navigation';
  import { api } from '$lib/admin/api';
  import ConfirmDialog from '$lib/ui/ConfirmDialog.svelte';
  import UsernameField from './UsernameField.svelte';

  let { onclose }: { onclose: () => void } = $props();

  let username = $state('');

  async function create(): Promise<void> {
    const { id } = await api.participants.create.mutate({ username });
    await goto(`/admin/participants/${id}`);
  }
</script>

<ConfirmDialog
  title="New Participant"
  confirmLabel="Create Participant"
  onconfirm={create}
  {onclose}
>
  <UsernameField bind:value={username} />
</ConfirmDialog>
