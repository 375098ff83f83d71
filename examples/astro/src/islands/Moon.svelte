<script lang="ts">
import { colocated } from '@glossa/core';
import { getTranslations, RichText } from '@glossa/svelte';
import messages from './Moon.i18n.json';

const LUNAR_MONTH = 29.5;
const PHASES = ['new', 'crescent', 'half', 'gibbous', 'full'] as const;

const t = getTranslations(colocated(messages));

let days = $state(5);
const share = $derived((1 - Math.cos((2 * Math.PI * days) / LUNAR_MONTH)) / 2);
const phase = $derived(PHASES[Math.round(share ** 0.8 * (PHASES.length - 1))] ?? 'new');
// The lit part is half a circle, closed by half an ellipse that swells through the month.
const outline = $derived(
  `M0-50A50 50 0 0 1 0 50A${Math.abs(100 * share - 50).toFixed(1)} 50 0 0 ${share < 0.5 ? 0 : 1} 0-50`,
);
</script>

<div class="card moon">
  <svg viewBox="-50 -50 100 100" aria-hidden="true">
    <circle r="50" fill="#232b55" />
    <path d={outline} fill="#fbe7bd" transform={days > LUNAR_MONTH / 2 ? 'scale(-1 1)' : undefined} />
    <g fill="#232b55" opacity="0.16">
      <circle cx="24" cy="-18" r="10" />
      <circle cx="-14" cy="16" r="13" />
      <circle cx="30" cy="20" r="5" />
      <circle cx="-20" cy="-24" r="6" />
    </g>
  </svg>
  <div aria-live="polite">
    <h3>{t(`phase.${phase}`)}</h3>
    <p>{t('age', { days })} · {t('lit', { share })}</p>
    <p>
      <RichText segments={t.rich('advice', { sky: share < 0.5 ? 'dark' : 'bright' })}>
        {#snippet b(children)}<b>{@render children()}</b>{/snippet}
      </RichText>
    </p>
  </div>
  <input type="range" min="0" max="29" aria-label={t('night')} bind:value={days}>
</div>

<style>
.moon {
  display: grid;
  grid-template-columns: clamp(4.5rem, 12vw, 7.5rem) 1fr;
  gap: 1.5rem;
  align-items: center;
  padding: clamp(1.25rem, 4vw, 2rem);
}

h3 {
  margin-block-end: 0.4rem;
}

p {
  color: var(--muted);
  font-size: 0.95rem;
}

input {
  grid-column: 1 / -1;
  accent-color: var(--gold);
}
</style>
