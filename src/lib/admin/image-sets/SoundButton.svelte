<script lang="ts">
  import type { Pack, PackFile } from '$lib/core/image-set/pack';
  import { Action } from '$lib/ui/action.svelte';

  let { pack, sound }: { pack: Pack; sound: PackFile } = $props();

  const action = new Action();

  async function play(): Promise<void> {
    const url = URL.createObjectURL(new Blob([await pack.read(sound)], { type: 'audio/wav' }));
    const audio = new Audio(url);
    audio.onended = audio.onerror = () => URL.revokeObjectURL(url);
    await audio.play();
  }
</script>

<button type="button" onclick={() => action.run(play)}>Play {sound.path}</button>
{#if action.error}<span class="badge error" role="alert">
    {sound.path} could not be played
  </span>{/if}
