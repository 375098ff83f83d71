<script lang="ts">
  const { color }: { color: string } = $props();
</script>

<svg viewBox="0 0 320 220" aria-hidden="true" style:--tea={color}>
  <circle cx="164" cy="116" r="84" fill="#0000000f" />
  <circle cx="160" cy="110" r="84" fill="#fffdf8" />
  <circle cx="163" cy="114" r="60" fill="#00000012" />
  <rect x="208" y="101" width="46" height="18" rx="9" fill="#fff" stroke="#0000001f" />
  <circle cx="160" cy="110" r="58" fill="#fff" stroke="#00000014" />
  <circle cx="160" cy="110" r="48" fill={color} />
  <path d="M126 100a36 36 0 0 1 26-25" fill="none" stroke="#ffffff80" stroke-width="4" stroke-linecap="round" />
  <path d="M28 190c0-24 14-38 42-40 0 26-14 40-42 40Z" fill={color} />
  <path d="M262 30c22 2 32 14 32 34-22-2-32-14-32-34Z" fill={color} opacity=".6" />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    border-radius: 1rem;
    background: color-mix(in srgb, var(--tea) 24%, white);
  }
</style>
