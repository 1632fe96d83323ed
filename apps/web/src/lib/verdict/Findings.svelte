<!-- The worst finding leads, and the rest fold away behind it. -->
<script lang="ts">
  import { plainWords } from '$lib/text/plain-words';
  import type { Finding } from './findings';
  import type { Mend } from './mends';

  interface Props {
    findings: Finding[];
    mendsFor: (code: string) => Mend[];
  }

  const { findings, mendsFor }: Props = $props();
  const WORDS = { fault: 'Fault', caution: 'Caution', note: 'Note' };
  let unfolded = $state(false);
  const stays = ({ code }: Finding, index: number): boolean =>
    index === 0 || code === 'ONE_FREQUENCY';
  const folded = $derived(findings.length - findings.filter(stays).length);
</script>

<ul aria-label="Findings">
  {#each findings as finding, index (index)}
    <li class={finding.severity} class:folded={!unfolded && !stays(finding, index)}>
      <p><b>{WORDS[finding.severity]}.</b> {plainWords(finding.message)}</p>
      {#each mendsFor(finding.code) as { label, apply } (label)}
        <button class="screen-only" onclick={apply}>{label}</button>
      {/each}
      {#if index === 0 && folded > 0}
        <button
          class="quiet screen-only"
          aria-expanded={unfolded}
          onclick={() => (unfolded = !unfolded)}>{unfolded ? 'Fewer' : `${folded} more`}</button
        >
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 4px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    --tone: var(--muted);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    min-height: 30px;
    padding: 3px 9px;
    border-left: 3px solid var(--tone);
    border-radius: 4px;
    background: color-mix(in srgb, var(--tone) 8%, var(--card));
    color: var(--ink);
    font-size: 0.93rem;
  }
  li.fault {
    --tone: var(--danger);
  }
  li.caution {
    --tone: var(--caution);
  }
  p {
    flex: 1 1 20em;
    overflow-wrap: anywhere;
  }
  b {
    color: var(--tone);
  }
  button {
    min-height: 24px;
    padding-block: 0;
  }
  @media screen {
    .folded {
      display: none;
    }
  }
</style>
