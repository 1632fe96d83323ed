<!-- Shows the last answer while the next is on its way, and a refusal in place of it. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Remote } from '$lib/api/remote.svelte';

  const { of, children }: { of: Remote<Value>; children: Snippet<[Value]> } = $props();
</script>

<div class="answer" class:stale={of.overdue}>
  {#if of.answer}
    {@render children(of.answer)}
  {:else if of.failure && !of.pending}
    <div class="card waiting">
      <p class="fault" role="alert">{of.failure.message}</p>
      <button onclick={of.retry}>Try again</button>
    </div>
  {:else}
    <p class="card waiting hint">Solving…</p>
  {/if}
</div>

<style>
  .answer {
    display: contents;
  }
  .waiting {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 8px;
    min-height: 240px;
  }
</style>
