<script lang="ts">
  import ActionForm from '$lib/admin/ActionForm.svelte';
  import { api } from '$lib/admin/api';
  import Field from '$lib/ui/Field.svelte';
  import Notice from '$lib/ui/Notice.svelte';
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  let email = $state('');
  let sent = $state(false);

  async function send(): Promise<void> {
    await api.accounts.requestReset.mutate({ email });
    sent = true;
  }
</script>

<PageHeader title="Reset your password" back={{ href: '/admin/sign-in', label: 'Sign in' }} />

{#if !data.sendsMail}
  <p>This server sends no mail, so ask the site administrator to reset your password.</p>
  <p>If that is you, run this on the server, and it prints a new one:</p>
  <pre>psypad reset-password EMAIL</pre>
{:else if sent}
  <Notice kind="success">
    If {email} has an account, a link is on its way there. It works once, within an hour.
  </Notice>
{:else}
  <ActionForm submitLabel="Send Reset Link" onsubmit={send}>
    <Field label="Email" type="email" autocomplete="username" required bind:value={email} />
  </ActionForm>
{/if}
