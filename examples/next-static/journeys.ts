export const journeys = [
  {
    slug: 'alps',
    fare: 59,
    stops: [
      { city: 'zurich', time: '2027-05-14T20:40+02:00' },
      { city: 'innsbruck', time: '2027-05-15T00:25+02:00' },
      { city: 'salzburg', time: '2027-05-15T04:30+02:00' },
      { city: 'vienna', time: '2027-05-15T07:40+02:00' },
    ],
  },
  {
    slug: 'coast',
    fare: 69,
    stops: [
      { city: 'barcelona', time: '2027-05-14T19:15+02:00' },
      { city: 'marseille', time: '2027-05-15T01:05+02:00' },
      { city: 'nice', time: '2027-05-15T05:10+02:00' },
      { city: 'genoa', time: '2027-05-15T08:15+02:00' },
    ],
  },
  {
    slug: 'north',
    fare: 79,
    stops: [
      { city: 'berlin', time: '2027-05-14T18:30+02:00' },
      { city: 'hamburg', time: '2027-05-14T21:10+02:00' },
      { city: 'copenhagen', time: '2027-05-15T03:45+02:00' },
      { city: 'stockholm', time: '2027-05-15T09:30+02:00' },
    ],
  },
] as const;

export type Journey = (typeof journeys)[number];

const HOUR = 3_600_000;

export function hoursOnBoard({ stops }: Journey): number {
  return Math.round((Date.parse(stops[3].time) - Date.parse(stops[0].time)) / HOUR);
}
