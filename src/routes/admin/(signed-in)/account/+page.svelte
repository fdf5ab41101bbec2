<script lang="ts">
  import { invalidateAll } from '$app/navigation';
  import ActionForm from '$lib/admin/ActionForm.svelte';
  import { api } from '$lib/admin/api';
  import PasswordField from '$lib/admin/PasswordField.svelte';
  import { toast } from '$lib/admin/toast.svelte';
  import { formatBytes } from '$lib/core/words';
  import Field from '$lib/ui/Field.svelte';
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  let emailForm = $state({ email: '', currentPassword: '' });
  let passwordForm = $state({ password: '', currentPassword: '' });

  async function changeEmail(): Promise<void> {
    await api.accounts.changeEmail.mutate(emailForm);
    emailForm = { email: '', currentPassword: '' };
    await invalidateAll();
    toast('Your email address was changed.');
  }

  async function changePassword(): Promise<void> {
    await api.accounts.changePassword.mutate(passwordForm);
    passwordForm = { password: '', currentPassword: '' };
    toast('Your password was changed.');
  }
</script>

<PageHeader title="Account" description="You are signed in as {data.account.email}." />

<div class="columns">
  <section class="card stack" aria-labelledby="email">
    <h2 id="email">Email address</h2>
    <p class="muted">You sign in with it, and password resets go to it.</p>
    <ActionForm submitLabel="Change Email" onsubmit={changeEmail}>
      <PasswordField label="Current password" bind:value={emailForm.currentPassword} />
      <Field
        label="New email"
        type="email"
        autocomplete="off"
        required
        bind:value={emailForm.email}
      />
    </ActionForm>
  </section>

  <section class="card stack" aria-labelledby="password">
    <h2 id="password">Password</h2>
    <p class="muted">
      Other browsers are signed out. <a href="/admin/ipads">iPads</a> stay connected.
    </p>
    <ActionForm submitLabel="Change Password" onsubmit={changePassword}>
      <PasswordField label="Current password" bind:value={passwordForm.currentPassword} />
      <PasswordField label="New password" isNew bind:value={passwordForm.password} />
    </ActionForm>
  </section>
</div>

<section class="card stack" aria-labelledby="storage">
  <h2 id="storage">Storage</h2>
  <p>
    Your image sets and logs take up {formatBytes(data.usedBytes)}.
    {#if data.quotaBytes === null}
      You have no quota.
    {:else}
      Your quota is {formatBytes(data.quotaBytes)}. Past it you cannot import more, but logs from
      iPads are always taken.
    {/if}
  </p>
</section>
