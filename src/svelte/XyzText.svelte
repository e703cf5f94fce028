<!-- @component Renders `text` as pieces that play its phrase, on the server too. -->
<script>
  import { engine } from './text.js';

  let { text = '', by = 'words', tag = 'span', ...attributes } = $props();

  let element = $state();
  const run = $derived(engine.layOutProps(String(text ?? ''), by));
  $effect(() => run && engine.keepFitted(element));
</script>

<!-- Any space between these tags would become part of the text. -->
<!-- prettier-ignore -->
<svelte:element this={tag} bind:this={element} {...attributes} data-xyz-pieces={run && by}
  >{#if run}<xyz-text
    >{#each run.words as word (word)}{word.gap}{#if word.followsWord}<wbr />{/if}<xyz-word data-dir={word.direction === 'ltr' ? undefined : word.direction}
      >{#each word.pieces as piece (piece)}<xyz-piece style:--xyz-index={piece.style['--xyz-index']} style:--xyz-index-rev={piece.style['--xyz-index-rev']}
        >{piece.text}</xyz-piece
      >{/each}</xyz-word
    >{/each}{run.tail}</xyz-text
  >{:else}{text}{/if}</svelte:element
>
