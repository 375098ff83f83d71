export const MOST_TINS = 12;

/** A slug is the default locale's; glossa.config.ts has its translations. */
export const teas = [
  {
    slug: 'spring-green',
    price: 12.5,
    picked: '2026-04-10',
    minutes: 1,
    degrees: 70,
    color: '#a9bd62',
  },
  {
    slug: 'amber-oolong',
    price: 16,
    picked: '2026-05-20',
    minutes: 3,
    degrees: 90,
    color: '#dd9a3c',
  },
  {
    slug: 'smoked-black',
    price: 11.8,
    picked: '2026-06-15',
    minutes: 4,
    degrees: 95,
    color: '#8c3d22',
  },
] as const;

export type Tea = (typeof teas)[number];
