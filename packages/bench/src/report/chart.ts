import { GLOSSA, HAND_WRITTEN } from '../setup/libraries.ts';
import type { Panel } from './section.ts';

const COLUMNS = 3;
const MARGIN = 20;
const HEADER = 64;
const PANEL_WIDTH = 320;
const LABEL_WIDTH = 126;
const BAR_WIDTH = 136;
const ROW = 18;
const TITLE_AND_GAP = 44;

const STYLE = `
  text { font: 12px system-ui, sans-serif; fill: #424a53 }
  .heading { font-size: 16px }
  .heading, .title, .own text { font-weight: 600; fill: #1f2328 }
  .paper { fill: #fff }
  .peer rect { fill: #9ba6b2 }
  .own rect { fill: #0969da }
  .floor rect { fill: none; stroke: #9ba6b2 }
  @media (prefers-color-scheme: dark) {
    text { fill: #b1bac4 }
    .heading, .title, .own text { fill: #f0f6fc }
    .paper { fill: #0d1117 }
    .peer rect { fill: #59636e }
    .own rect { fill: #4493f8 }
  }`;

function drawPanel({ title, bars }: Panel, x: number, y: number): string {
  const longest = Math.max(...bars.map(({ value }) => value));
  const rows = bars
    .toSorted((a, b) => a.value - b.value)
    .map(({ label, value, text }, index) => {
      const kind = { [GLOSSA]: 'own', [HAND_WRITTEN]: 'floor' }[label] ?? 'peer';
      const width = Math.max(1, Math.round((value / longest) * BAR_WIDTH));
      return [
        `  <g class="${kind}" transform="translate(${LABEL_WIDTH} ${ROW * (index + 1) + 4})">`,
        `<text x="-6" text-anchor="end">${label}</text>`,
        `<rect y="-10" width="${width}" height="12"/>`,
        `<text x="${width + 5}">${text}</text></g>`,
      ].join('');
    });
  const heading = `  <text class="title">${title}</text>`;
  return [`<g transform="translate(${x} ${y})">`, heading, ...rows, '</g>'].join('\n');
}

/** A bar chart for each case, on a linear scale of its own. */
export function drawChart(panels: Panel[]): string {
  const panelHeight = Math.max(...panels.map(({ bars }) => bars.length)) * ROW + TITLE_AND_GAP;
  const width = MARGIN * 2 + COLUMNS * PANEL_WIDTH;
  const height = HEADER + MARGIN / 2 + Math.ceil(panels.length / COLUMNS) * panelHeight;
  const drawn = panels.map((panel, index) =>
    drawPanel(
      panel,
      MARGIN + (index % COLUMNS) * PANEL_WIDTH,
      HEADER + MARGIN + Math.floor(index / COLUMNS) * panelHeight,
    ),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>Nanoseconds a call, for each library and kind of message</title>
<style>${STYLE}
</style>
<rect class="paper" width="${width}" height="${height}"/>
<text class="heading" x="${MARGIN}" y="30">Nanoseconds a call</text>
<text x="${MARGIN}" y="49">Shorter is faster. Each panel has its own scale. Code written by hand (outlined) is for reference, not a peer.</text>
${drawn.join('\n')}
</svg>
`;
}
