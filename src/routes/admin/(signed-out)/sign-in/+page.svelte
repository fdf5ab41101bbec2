<script lang="ts">
  import { page } from '$app/state';
  import ActionForm from '$lib/admin/ActionForm.svelte';
  import { api } from '$lib/admin/api';
  import PasswordField from '$lib/admin/PasswordField.svelte';
  import Field from '$lib/ui/Field.svelte';
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import { enter } from '../enter';
  import NoAdministrator from '../NoAdministrator.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const credentials = $state({ email: '', password: '' });

  async function signIn(): Promise<void> {
    await api.accounts.signIn.mutate(credentials);
    await enter();
  }
</script>

<PageHeader title="Sign in" />

{#if data.signUp === 'setup'}
  <NoAdministrator />
{:else}
  <ActionForm submitLabel="Sign In" onsubmit={signIn}>
    <Field
      label="Email"
      type="email"
      autocomplete="username"
      required
      bind:value={credentials.email}
    />
    <PasswordField label="Password" bind:value={credentials.password} />
  </ActionForm>
  <div class="row spread">
    <a href="/admin/forgot-password">Forgot your password?</a>
    {#if data.signUp === 'open'}<a href="/admin/sign-up{page.url.search}">Create an account</a>{/if}
  </div>
  <p class="hint">
    Setting up an iPad for participants? <a href="/device" data-sveltekit-reload>
      Open the iPad app
    </a> instead.
  </p>
{/if}
