<!-- @component A line along the top of the window, while the next page waits for the server. -->
<script lang="ts">
  import { navigating } from '$app/state';
</script>

{#if navigating.to}<div role="progressbar" aria-label="Loading the page"></div>{/if}

<style>
  div {
    position: fixed;
    inset: 0 10% auto 0;
    z-index: 10;
    height: 3px;
    background: var(--accent);
    transform-origin: left;
    /* It starts late, so that a quick page does not flicker. */
    animation: grow 4s 0.2s cubic-bezier(0, 0.8, 0.2, 1) backwards;
  }

  @keyframes grow {
    from {
      scale: 0 1;
    }
  }
</style>
