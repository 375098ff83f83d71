// The module of a route that must produce nothing: Astro offers no way to remove a route.
export function getStaticPaths(): [] {
  return [];
}

export function GET(): Response {
  return new Response(null, { status: 404 });
}
