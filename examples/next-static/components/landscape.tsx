import type { ReactNode } from 'react';
import type { Journey } from '@/journeys';

const RIDGES = {
  alps: [
    'M0 400 110 330 180 370 330 260 420 340 500 300 610 380 740 250 800 300 900 170 990 280 1050 240 1200 360',
    'M0 450 140 400 280 450 430 390 600 460 760 380 880 430 1020 350 1200 440',
  ],
  coast: [
    'M0 400Q140 330 300 400T620 430H760Q900 300 1020 330T1200 300',
    'M0 450Q150 435 300 450T600 450T900 450T1200 450',
  ],
  north: [
    'M0 420Q200 350 400 400T800 380T1200 370',
    `M0 470${'l20-60 20 60l14-38 14 38l18-78 18 78l8-24 8 24'.repeat(10)}`,
  ],
};
const STARS = Array.from({ length: 48 }, (_, index) => ({
  x: (index * index * 37 + index * 211) % 1200,
  y: (index * index * 13 + index * 67) % 300,
  radius: 0.8 + (index % 3) * 0.5,
}));
const ARCHES = `M0 512H1200V600${'h-12v-34a34 34 0 0 0-68 0v34'.repeat(15)}Z`;
const CARRIAGES = [560, 660, 760, 860];

/** A night train on a viaduct. The scene's colours are in site.css. */
export function Landscape({ scene }: { scene: Journey['slug'] }): ReactNode {
  const [far, near] = RIDGES[scene];
  return (
    <svg
      className={`landscape ${scene}`}
      viewBox="0 0 1200 600"
      preserveAspectRatio="xMidYMax slice"
      aria-hidden="true"
    >
      <path
        className="stars"
        d={STARS.map(({ x, y, radius }) => `M${x} ${y}h${radius}`).join('')}
      />
      <circle className="moon" cx="1010" cy="170" r="44" />
      <path className="far" d={`${far}V600H0Z`} />
      <path className="near" d={`${near}V600H0Z`} />
      <g className="train">
        {CARRIAGES.map((x) => (
          <g key={x}>
            <rect x={x} y="484" width="96" height="26" rx="5" />
            <path d={`M${x + 9} 495h80`} />
          </g>
        ))}
        <path className="engine" d="M960 484h50q30 4 40 26h-90Z" />
      </g>
      <path className="viaduct" d={ARCHES} />
    </svg>
  );
}
