<!-- @component What stands under a control: its problems as they arise, and then its help. -->
<script lang="ts">
  interface Props {
    /** For the control's `aria-describedby`. */
    id?: string;
    help?: string;
    error?: string | null;
    warning?: string | null;
  }

  let { id, help, error, warning }: Props = $props();
</script>

<div {id} class="hint">
  <div aria-live="polite">
    {#if error}<p class="error">{error}</p>{/if}
    {#if warning}<p class="warning">{warning}</p>{/if}
  </div>
  {#if help}<p>{help}</p>{/if}
</div>

<style>
  p {
    margin-top: var(--space-1);
    white-space: pre-line;
  }

  .error {
    color: var(--danger);
    font-weight: 550;
  }

  .warning {
    color: var(--warning);
    font-weight: 550;
  }
</style>
