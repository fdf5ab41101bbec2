<!-- @component A date that is kept in the page's address. -->
<script lang="ts">
  import { page } from '$app/state';
  import Field from '$lib/ui/Field.svelte';
  import { setQuery } from './query';

  const { label, key }: { label: string; key: string } = $props();

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    // Not while a year is half typed, or the field would be set again under the user's fingers.
    if (input.validity.valid) void setQuery({ [key]: input.value, after: '' });
  }
</script>

<Field
  {label}
  type="date"
  min="1970-01-01"
  max="8999-12-31"
  value={page.url.searchParams.get(key) ?? ''}
  onchange={choose}
/>
