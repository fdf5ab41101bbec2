<!-- @component Chooses how many last reversals make a staircase's threshold. Blank leaves it to the test. -->
<script lang="ts">
  import Field from '../Field.svelte';

  interface Props {
    value: number | undefined;
    onchange: (count: number | undefined) => void;
    help?: string;
  }

  const { value, onchange, help }: Props = $props();

  let error = $state<string | null>(null);

  function read({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    error = input.validity.valid
      ? null
      : 'Give a whole number from 1 to 10,000, or leave it blank.';
    if (!error) onchange(input.value === '' ? undefined : input.valueAsNumber);
  }
</script>

<Field
  label="Last reversals to average"
  type="number"
  min="1"
  max="10000"
  placeholder="As configured"
  {value}
  {help}
  {error}
  oninput={read}
/>
