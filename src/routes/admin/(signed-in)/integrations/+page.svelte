<script lang="ts">
  import { page } from '$app/state';
  import Notice from '$lib/ui/Notice.svelte';
  import PageHeader from '$lib/ui/PageHeader.svelte';
  import type { PageProps } from './$types';
  import Destinations from './Destinations.svelte';
  import Tokens from './Tokens.svelte';

  let { data }: PageProps = $props();
</script>

<PageHeader title="Integrations" description="Get your data out without clicking." />

<Tokens tokens={data.tokens} />

<section class="card stack" aria-labelledby="mail">
  <h2 id="mail">Mail</h2>
  <p class="muted">Each new log from an iPad is mailed to these addresses, with its summary.</p>
  {#if !data.sendsMail}
    <Notice kind="info">
      This server sends no mail. Its administrator can set <code>PSYPAD_SMTP_URL</code>.
    </Notice>
  {/if}
  <Destinations kind="mail" all={data.destinations} canAdd={data.sendsMail} />
</section>

<section class="card stack" aria-labelledby="webhooks">
  <h2 id="webhooks">Webhooks</h2>
  <p class="muted">
    Each new log from an iPad is posted to these addresses as a form of <code>event=log</code>,
    <code>participant</code> and <code>content</code>, and sent again until the answer is 2xx.
  </p>
  <Destinations kind="webhook" all={data.destinations} canAdd />
</section>

<section class="card stack" aria-labelledby="create">
  <h2 id="create">Creating participants from a script</h2>
  <p class="muted">
    Post <code>email</code>, <code>password</code> and <code>participant_username</code>, as a form
    or JSON, to this address. The new participant gets the configurations of the one that you mark
    as the default under <a href="/admin/participants">Participants</a>.
  </p>
  <p><code>{page.url.origin}/api/external/create_participant</code></p>
</section>
