<script lang="ts">
  import QueryDate from '$lib/admin/logs/QueryDate.svelte';
  import QuerySelect from '$lib/admin/logs/QuerySelect.svelte';
  import { missedInARow } from '$lib/core/analysis/attendance';
  import EmptyState from '$lib/ui/EmptyState.svelte';
  import Notice from '$lib/ui/Notice.svelte';
  import type { PageProps } from './$types';
  import SessionGrid from './SessionGrid.svelte';

  const { data }: PageProps = $props();

  const stopped = $derived(
    data.attendance.participants
      .map(({ id, username, days }) => ({ id, username, missed: missedInARow(days) }))
      .filter(({ missed }) => missed >= 2),
  );
</script>

{#if data.attendance.participants.length === 0}
  <EmptyState title="No participants yet">
    <a href="/admin/participants">Add participants</a> and give them tests. Each gets a row here, with
    the sessions that they did and missed.
  </EmptyState>
{:else}
  <div class="row spread">
    <h2>Sessions</h2>
    <div class="row">
      <QuerySelect
        label="Period"
        key="days"
        options={[
          ['', '4 weeks'],
          ['56', '8 weeks'],
          ['182', '6 months'],
          ['364', '1 year'],
        ]}
      />
      <QueryDate label="Up to" key="to" />
    </div>
  </div>
  {#if stopped.length > 0}
    <Notice kind="warning">
      Sessions missed in a row, up to the latest:
      {#each stopped as { id, username, missed }, index (id)}
        <a href="/admin/participants/{id}/logs">{username}</a>
        ({missed}){index < stopped.length - 1 ? ', ' : '.'}
      {/each}
    </Notice>
  {/if}
  <SessionGrid attendance={data.attendance} />
{/if}
