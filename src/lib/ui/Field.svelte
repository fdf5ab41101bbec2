<!-- @component A labelled control, with its help and what is wrong with it. With no children it is an <input>. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import FieldNotes from './FieldNotes.svelte';

  /** Spread on the control, to tie it to its label and messages. */
  interface Control {
    id: string;
    'aria-describedby': string;
    'aria-invalid': boolean;
  }

  interface Props extends Omit<HTMLInputAttributes, 'children'> {
    label: string;
    help?: string;
    error?: string | null;
    warning?: string | null;
    children?: Snippet<[Control]>;
  }

  let { label, help, error, warning, children, value = $bindable(), ...input }: Props = $props();

  const id = $props.id();
  const control = $derived({ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': !!error });
</script>

<div class="field">
  <label for={id}>{label}</label>
  {#if children}
    {@render children(control)}
  {:else}
    <input {...input} {...control} bind:value />
  {/if}
  <FieldNotes id="{id}-notes" {help} {error} {warning} />
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }

  label {
    margin-bottom: var(--space-1);
    font-weight: 600;
  }
</style>
