<script lang="ts">
  import { page } from '$app/state';
  import ActionForm from '$lib/admin/ActionForm.svelte';
  import { api } from '$lib/admin/api';
  import PasswordField from '$lib/admin/PasswordField.svelte';
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import { enter } from '../enter';

  let password = $state('');

  async function reset(): Promise<void> {
    await api.accounts.resetPassword.mutate({ token: page.url.hash.slice(1), password });
    await enter();
  }
</script>

<PageHeader title="Choose a new password" />

<ActionForm submitLabel="Set Password" onsubmit={reset}>
  <PasswordField label="New password" isNew bind:value={password} />
</ActionForm>
<a href="/admin/forgot-password">Ask for a new link</a>
