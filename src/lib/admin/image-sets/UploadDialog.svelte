<!-- @component Imports a zip or a folder as a new image set, or in place of a set's images. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { counted, formatBytes } from '$lib/core/words';
  import { Action } from '$lib/ui/action.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Field from '$lib/ui/Field.svelte';
  import Notice from '$lib/ui/Notice.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { api } from '../api';
  import { sendZip, zipFolder, type Transfer } from './upload';

  interface Uploaded {
    id: string;
    name: string;
    configurationWarnings?: string[];
  }

  interface Props {
    replacing?: { id: string; name: string };
    onuploaded: (set: Uploaded) => unknown;
    onclose: () => void;
  }

  let { replacing, onuploaded, onclose }: Props = $props();

  const action = new Action();
  let isFolder = $state(false);
  let files = $state.raw<File[]>([]);
  let name = $state('');
  let suggestedName = '';
  let progress = $state<{ label: string; value?: number; detail?: string } | null>(null);
  let cancelling = new AbortController();

  function choose(event: Event & { currentTarget: HTMLInputElement }): void {
    files = [...(event.currentTarget.files ?? [])];
    const [file] = files;
    if (!file || (name !== '' && name !== suggestedName)) return;
    name = suggestedName =
      file.webkitRelativePath.split('/')[0] || file.name.replace(/\.zip$/i, '');
  }

  async function send(signal: AbortSignal): Promise<Uploaded> {
    const [file] = files;
    if (!file)
      throw new Error(isFolder ? 'Choose a folder that has files in it.' : 'Choose a zip.');
    if (!replacing && name.trim() === '') throw new Error('Give the image set a name.');
    const zipping = `Zipping ${counted(files.length, 'file')}`;
    const zip = isFolder
      ? await zipFolder(files, {
          signal,
          onprogress: (value) => (progress = { label: zipping, value }),
        })
      : file;
    await api.imageSets.checkRoom.mutate({ bytes: zip.size, imageSetId: replacing?.id });

    const onprogress: Transfer['onprogress'] = (value) => {
      const detail = `${formatBytes(Math.round(value * zip.size))} of ${formatBytes(zip.size)}`;
      progress =
        value < 1 ? { label: 'Uploading', value, detail } : { label: 'Checking every image' };
    };
    onprogress(0);
    const transfer = { signal, onprogress };
    return replacing
      ? sendZip('PUT', `/api/image-sets/${replacing.id}`, zip, transfer)
      : sendZip('POST', `/api/image-sets?name=${encodeURIComponent(name)}`, zip, transfer);
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { signal } = (cancelling = new AbortController());
    const done = await action.run(async () => onuploaded(await send(signal)));
    progress = null;
    if (done) onclose();
    else if (signal.aborted) action.error = 'The upload was cancelled.';
  }

  onDestroy(() => cancelling.abort());
</script>

<svelte:window onbeforeunload={(event) => progress && event.preventDefault()} />

<Dialog
  title={replacing ? `Replace the images of ${replacing.name}` : 'Import Image Set'}
  {onclose}
>
  <form class="stack" onsubmit={submit}>
    {#if replacing}
      <p>
        Every configuration that uses this set will show the new images. Each is checked against
        them first, and if one could not run, nothing changes.
      </p>
    {:else}
      <p>
        A set has one folder for each level. In it go stills such as <code>50/1_001.png</code>, or
        movies such as <code>50/1_001/01.png</code>. The number before <code>_</code> is the correct button.
      </p>
    {/if}
    <fieldset class="stack" disabled={action.busy}>
      <div
        class="row kinds"
        role="radiogroup"
        aria-label="What you have"
        onchange={() => (files = [])}
      >
        <label class="check">
          <input type="radio" bind:group={isFolder} value={false} /> A zip
        </label>
        <label class="check">
          <input type="radio" bind:group={isFolder} value={true} /> A folder
        </label>
      </div>
      {#if isFolder}
        <Field label="Folder of levels">
          {#snippet children(control)}
            <input {...control} type="file" webkitdirectory onchange={choose} />
          {/snippet}
        </Field>
      {:else}
        <Field label="Zip file" help="Up to 2 GB.">
          {#snippet children(control)}
            <input {...control} type="file" accept=".zip,application/zip" onchange={choose} />
          {/snippet}
        </Field>
      {/if}
      {#if !replacing}<Field label="Name" maxlength={200} bind:value={name} />{/if}
    </fieldset>
    {#if progress}<ProgressBar {...progress} />{/if}
    {#if action.error}<Notice kind="error">{action.error}</Notice>{/if}
    <div class="row end">
      <button type="button" onclick={() => (action.busy ? cancelling.abort() : onclose())}>
        {action.busy ? 'Cancel upload' : 'Cancel'}
      </button>
      <button class="primary" disabled={action.busy}>{replacing ? 'Replace' : 'Import'}</button>
    </div>
  </form>
</Dialog>

<style>
  .kinds {
    gap: var(--space-5);
  }
</style>
