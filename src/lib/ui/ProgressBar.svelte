<script lang="ts">
  interface Props {
    label: string;
    /** Leave it out where the amount of work is not known. */
    value?: number;
    max?: number;
    /** Shown in place of the percentage. */
    detail?: string;
  }

  let { label, value, max = 1, detail }: Props = $props();

  const share = $derived(value === undefined ? undefined : Math.min(1, value / (max || 1)));
  const percent = $derived(share === undefined ? undefined : Math.floor(share * 100));
</script>

<div>
  <div class="row spread">
    <span>{label}</span>
    <span class="muted">{detail ?? (percent === undefined ? '' : `${percent}%`)}</span>
  </div>
  <div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
    <div class="bar" class:unknown={percent === undefined} style:width="{percent ?? 30}%"></div>
  </div>
</div>

<style>
  .track {
    height: var(--space-2);
    margin-top: var(--space-1);
    overflow: hidden;
    border-radius: var(--space-1);
    background: var(--border);
  }

  .bar {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 0.2s;
  }

  .unknown {
    animation: sweep 1.2s ease-in-out infinite alternate;
  }

  @keyframes sweep {
    to {
      translate: 233%;
    }
  }
</style>
