<script lang="ts">
  import { page } from '$app/state';
  import ActionForm from '$lib/admin/ActionForm.svelte';
  import { api } from '$lib/admin/api';
  import PasswordField from '$lib/admin/PasswordField.svelte';
  import Field from '$lib/ui/Field.svelte';
  import Notice from '$lib/ui/Notice.svelte';
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import { enter } from '../enter';
  import NoAdministrator from '../NoAdministrator.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const setupToken = $derived(page.url.searchParams.get('setup') ?? undefined);
  const isSetup = $derived(data.signUp === 'setup' && !!setupToken);
  const credentials = $state({ email: '', password: '' });

  async function signUp(): Promise<void> {
    await api.accounts.signUp.mutate({ ...credentials, setupToken });
    await enter();
  }
</script>

{#if isSetup}
  <PageHeader
    title="Welcome to PsyPad"
    description="Create the first account. It is the site administrator's, and can run studies like any other."
  />
{:else}
  <PageHeader title="Create an account" />
{/if}

{#if isSetup || (data.signUp === 'open' && !setupToken)}
  <ActionForm submitLabel="Create Account" onsubmit={signUp}>
    <Field
      label="Email"
      type="email"
      autocomplete="username"
      required
      bind:value={credentials.email}
    />
    <PasswordField label="Password" isNew bind:value={credentials.password} />
  </ActionForm>
{:else if data.signUp === 'setup'}
  <NoAdministrator />
{:else if setupToken}
  <Notice>This link has been used: the site administrator's account exists.</Notice>
{:else}
  <Notice>Sign-up is closed on this server. Ask the site administrator for an account.</Notice>
{/if}

{#if data.signUp !== 'setup'}
  <p>Already have an account? <a href="/admin/sign-in">Sign in</a></p>
{/if}
