<script lang="ts">
  import { Action } from '$lib/ui/action.svelte';
  import FieldNotes from '$lib/ui/FieldNotes.svelte';
  import { coverOf, drawImage } from '../image-sets/pack-images';
  import type { Draft } from './draft.svelte';
  import OptionField from './OptionField.svelte';

  let { draft, packHash }: { draft: Draft; packHash: string } = $props();

  const action = new Action();

  /** A stimulus on any other colour shows as a square, which a participant can see at any level. */
  async function matchCorner(): Promise<void> {
    const canvas = document.createElement('canvas');
    await drawImage(canvas, new Blob([await coverOf(packHash)]));
    const pixel = [...(canvas.getContext('2d')?.getImageData(0, 0, 1, 1).data ?? [])];
    if (pixel.pop() !== 255)
      throw new Error('The images are transparent there, so any colour fits.');
    const digits = pixel.map((value) => value.toString(16).padStart(2, '0'));
    draft.choose({ background_colour: `#${digits.join('')}` });
  }
</script>

<div>
  <OptionField {draft} key="background_colour" />
  <button type="button" class="small" onclick={() => action.run(matchCorner)}>
    Match the images' edge
  </button>
  <FieldNotes warning={action.error} />
</div>

<style>
  button {
    margin-top: var(--space-2);
  }
</style>
