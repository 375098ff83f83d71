const LANGUAGES = 'en de es fr it nl pt sv da fi nb el hu tr bg ca et sw ur ta'.split(' ');
const REGIONS = ['', '-US', '-GB', '-CA', '-CH'];

/** Up to 100 locale codes. The first 20 are bare languages. */
export function listLocales(count: number): string[] {
  return REGIONS.flatMap((region) => LANGUAGES.map((language) => language + region)).slice(
    0,
    count,
  );
}
