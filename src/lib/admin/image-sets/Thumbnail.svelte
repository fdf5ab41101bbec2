<!-- @component A square picture of one image in a pack, fetched when it scrolls into view. -->
<script lang="ts">
  import { drawImage } from './pack-images';

  const PIXELS = 320;

  let { read }: { read: () => Promise<Uint8Array<ArrayBuffer>> } = $props();

  let failed = $state(false);

  function drawWhenSeen(canvas: HTMLCanvasElement): () => void {
    const readImage = read;
    const observer = new IntersectionObserver(async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      try {
        await drawImage(canvas, new Blob([await readImage()]), PIXELS);
      } catch {
        failed = true;
      }
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }
</script>

<span class="thumbnail hint">
  {#if failed}Not loaded{:else}<canvas
      {@attach drawWhenSeen}
      width="1"
      height="1"
      aria-hidden="true"
    ></canvas>{/if}
</span>

<style>
  .thumbnail {
    position: relative;
    display: grid;
    place-items: center;
    aspect-ratio: 1;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--sunken);
    box-shadow: 0 0 0 1px var(--border);
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
</style>
