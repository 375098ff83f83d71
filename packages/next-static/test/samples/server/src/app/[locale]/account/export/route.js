export const GET = () => new Response('secret');
