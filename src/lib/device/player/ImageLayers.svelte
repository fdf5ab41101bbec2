<!-- @component The layers behind the buttons: colour, background.png, stimulus, secondary image. -->
<script lang="ts">
  import { extentOf, type ScreenSize, type Size } from './geometry';
  import type { Pictures } from './image-set';
  import { opaque, Surface } from './surface';

  interface Props {
    screen: ScreenSize;
    colour: string;
    pictures: Pictures;
    /** Large enough for every stimulus. */
    extent: Size;
    /** The browser has taken a canvas's pixels away. */
    onlost?: () => void;
  }

  let { screen, colour, pictures, extent, onlost }: Props = $props();

  const background = $derived(pictures.get('background.png'));
  const fill = $derived(opaque(colour));
  let restorations = $state(0);
  let surface: Surface | undefined;
  let shown: (ImageBitmap | undefined)[] = [];

  /** Draws at once, so that a frame callback can call it. With no stimulus, clears the screen. */
  export function show(stimulus?: ImageBitmap, secondaryImage: number | null = null): void {
    shown = stimulus ? [stimulus, pictures.get(`secondaryimage${secondaryImage}.png`)] : [];
    surface?.paint(fill, [background, ...shown]);
  }

  function attachBackdrop(canvas: HTMLCanvasElement): () => void {
    const backdrop = new Surface(canvas, background ?? extent, screen);
    backdrop.paint(fill, [background]);
    return () => backdrop.release();
  }

  function attachSurface(canvas: HTMLCanvasElement): () => void {
    const secondary = [...pictures].filter(([name]) => name.startsWith('secondaryimage'));
    const sizes = [extent, ...secondary.map(([, picture]) => picture)];
    const attached = new Surface(canvas, extentOf(sizes), screen);
    attached.paint(fill, [background, ...shown]);
    surface = attached;
    return () => attached.release();
  }

  const contextEvents = {
    oncontextlost: () => onlost?.(),
    oncontextrestored: () => restorations++,
  };
</script>

<div class="layers" style:background={fill} aria-hidden="true">
  {#key restorations}
    {#if background}
      <canvas {@attach attachBackdrop} {...contextEvents}></canvas>
    {/if}
    <canvas data-testid="stimulus" {@attach attachSurface} {...contextEvents}></canvas>
  {/key}
</div>

<style>
  .layers {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }

  canvas {
    position: absolute;
    max-width: none;
    image-rendering: var(--stimulus-rendering, auto);
  }
</style>
