<!-- The theme belongs to the reader, not the design, so it is kept out of the link. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';

  const KEY = 'lpda-theme';
  const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  /** A browser may forbid storage; the choice then lasts until the page closes. */
  function storage(): Storage | undefined {
    try {
      return localStorage;
    } catch {
      return undefined;
    }
  }

  let chosen = $state(storage()?.getItem(KEY));
  const theme = $derived(chosen ?? (systemIsDark.current ? 'dark' : 'light'));
  const other = $derived(theme === 'dark' ? 'light' : 'dark');

  $effect(() => {
    document.documentElement.dataset.theme = theme;
  });

  function toggle(): void {
    chosen = other;
    storage()?.setItem(KEY, chosen);
  }
</script>

<button
  aria-label="Switch to the {other} theme"
  title="Switch to the {other} theme"
  onclick={toggle}
>
  <svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
    <circle r="6" fill="none" stroke="currentColor" stroke-width="1.5" />
    <path d="M0-6a6 6 0 0 1 0 12z" fill="currentColor" />
  </svg>
</button>

<style>
  svg {
    display: block;
  }
</style>
