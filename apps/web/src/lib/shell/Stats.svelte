<script lang="ts" module>
  export interface Stat {
    label: string;
    value?: string;
    aside?: string;
    poor?: boolean;
  }
</script>

<script lang="ts">
  const { stats }: { stats: Stat[] } = $props();
</script>

<dl>
  {#each stats as { label, value, aside, poor } (label)}
    <div>
      <dt class="hint">{label}</dt>
      <dd class="value" class:poor>{value ?? '–'}</dd>
      {#if aside}<dd class="hint">{aside}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 8px 10px;
    margin: 0;
  }
  dd {
    margin: 0;
  }
  .value {
    font-size: clamp(1.25rem, 1.6vw, 1.9rem);
    font-weight: 600;
    line-height: 1.2;
    white-space: nowrap;
  }
  .poor {
    color: var(--caution);
  }
</style>
