<!-- @component Values over time, in one or more series, each point with the range that it may lie in. -->
<script lang="ts" module>
  export interface TimePoint {
    /** In milliseconds since 1970. */
    at: number;
    value: number;
    range: [number, number];
    series: string;
    /** Drawn hollow. */
    isDoubtful: boolean;
  }
</script>

<script lang="ts">
  import { formatLevel } from '$lib/core/analysis/format';
  import { DAY_MS } from '$lib/core/dates';
  import { scaleTime } from 'd3-scale';
  import { formatDate, formatDateTime } from '../dates';
  import Axes from './Axes.svelte';
  import Chart from './Chart.svelte';
  import { boxOf, extentOf, INK, scaleAround, seriesColour, ticksOf } from './plot';
  import type { ChartTable } from './table';

  interface Props {
    title: string;
    description: string;
    yLabel: string;
    points: TimePoint[];
    /** The axes hold these, so that charts side by side can share them. */
    within?: TimePoint[];
    table: ChartTable;
  }

  const { title, description, yLabel, points, within = points, table }: Props = $props();

  const LEGEND_ROW = 16;

  const names = $derived([...new Set(points.map(({ series }) => series))].sort());
  const [first, last] = $derived(extentOf(within.map(({ at }) => at)));
  // Never so short a time that two ticks fall on one day.
  const margin = $derived(Math.max((last - first) * 0.05, (4 * DAY_MS - (last - first)) / 2));
  const top = $derived(14 + LEGEND_ROW * names.length);
</script>

<Chart {title} {description} {table} height={220 + top}>
  {#snippet children(width, height)}
    {@const box = boxOf(width, height, top)}
    {@const x = scaleTime([first - margin, last + margin], [box.left, box.right - 20])}
    {@const y = scaleAround(
      within.flatMap(({ range }) => range),
      box.bottom,
      box.top,
    )}
    <Axes
      {box}
      {yLabel}
      xLabel="Date"
      xTicks={x
        .ticks(Math.min(width / 150, 4))
        .map((date) => ({ at: x(date), label: formatDate(date) }))}
      yTicks={ticksOf(y)}
    />
    {#each names as name, index (name)}
      {@const colour = seriesColour(index)}
      {@const own = points.filter(({ series }) => series === name)}
      <g transform="translate({box.left + 4} {10 + LEGEND_ROW * index})">
        <circle r="4" fill={colour} /><text x="10" y="4" fill={INK.muted}>{name}</text>
      </g>
      <g stroke={colour} stroke-width="1.5">
        <polyline
          points={own.map(({ at, value }) => `${x(at)},${y(value)}`).join(' ')}
          fill="none"
        />
        {#each own as { at, value, range, isDoubtful }, point (point)}
          <path d="M{x(at)},{y(range[0])}V{y(range[1])}" stroke-opacity="0.4" />
          <circle cx={x(at)} cy={y(value)} r="3.5" fill={isDoubtful ? INK.paper : colour}>
            <title>{formatDateTime(at)}: {formatLevel(value)}</title>
          </circle>
        {/each}
      </g>
    {/each}
  {/snippet}
</Chart>
