<!-- @component The product's name beside a grating. It takes its size from the text around it. -->
<script lang="ts"></script>

<span class="logo">
  <svg viewBox="0 0 32 32" aria-hidden="true">
    <rect width="32" height="32" rx="8" />
    <g transform="rotate(25 16 16)">
      <path d="M16 7v18" />
      <path d="M9.5 11v10M22.5 11v10" opacity="0.55" />
    </g>
  </svg>
  PsyPad
</span>

<style>
  .logo {
    display: inline-flex;
    align-items: center;
    gap: 0.5em;
    color: var(--text);
    font-size: 1.25em;
    font-weight: 700;
    letter-spacing: -0.02em;
  }

  svg {
    width: 1.6em;
  }

  rect {
    fill: var(--accent);
  }

  path {
    stroke: var(--surface);
    stroke-width: 3.4;
    stroke-linecap: round;
  }
</style>
