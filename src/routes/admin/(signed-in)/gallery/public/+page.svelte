<script lang="ts">
  import ConfigurationCard from '$lib/admin/configurations/ConfigurationCard.svelte';
  import GalleryLinks from '$lib/admin/configurations/GalleryLinks.svelte';
  import SaveToGallery from '$lib/admin/configurations/SaveToGallery.svelte';
  import EmptyState from '$lib/ui/EmptyState.svelte';
  import GalleryHeader from '../GalleryHeader.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
</script>

<GalleryHeader />

{#if data.configurations.length === 0}
  <EmptyState title="Nothing is public yet">
    A new server takes a moment to draw its demonstrations. Reload this page to see them.
  </EmptyState>
{:else}
  <h2 class="visually-hidden">Public Configurations</h2>
  <p class="muted">
    Everyone on this server can use these. To change one, save it to your own gallery first.
  </p>
  <div class="cards">
    {#each data.configurations as configuration (configuration.id)}
      <ConfigurationCard {configuration}>
        <GalleryLinks {configuration} />
        <SaveToGallery {configuration} />
      </ConfigurationCard>
    {/each}
  </div>
{/if}

<style>
  .cards {
    --cover-size: 6rem;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr));
    gap: var(--space-4);
  }
</style>
