<script lang="ts">
  import { invalidateAll } from '$app/navigation';
  import { messageOf } from '$lib/ui/action.svelte';
  import ConfirmDialog from '$lib/ui/ConfirmDialog.svelte';
  import Field from '$lib/ui/Field.svelte';
  import Notice from '$lib/ui/Notice.svelte';
  import { api } from '../api';
  import { toast } from '../toast.svelte';
  import type { ListedLog } from './load-logs';

  const { log, onclose }: { log: ListedLog; onclose: () => void } = $props();

  let participantId = $state('');

  async function assign(): Promise<void> {
    await api.logs.assign.mutate({ logIds: [log.id], participantId });
    await invalidateAll();
    toast('Log assigned.');
  }
</script>

<ConfirmDialog
  title="Assign this log"
  confirmLabel="Assign Log"
  disabled={!participantId}
  onconfirm={assign}
  {onclose}
>
  <p>It was taken by <strong>{log.username}</strong>, who was deleted before it arrived.</p>
  {#await api.participants.list.query() then participants}
    <Field label="Participant" help="If they are not here, restore or create them first.">
      {#snippet children(control)}
        <select {...control} bind:value={participantId}>
          <option value="" disabled>Choose a participant</option>
          {#each participants as { id, username } (id)}<option value={id}>{username}</option>{/each}
        </select>
      {/snippet}
    </Field>
  {:catch thrown}
    <Notice kind="error">{messageOf(thrown)}</Notice>
  {/await}
</ConfirmDialog>
