export default {
  locales: ['en', 'es', 'ar'],
  routes: {
    about: { en: '/about', es: '/sobre-nosotros', ar: '/من-نحن' },
    post: { en: '/blog/[slug]', es: '/bitacora/[slug]' },
    item: { en: '/shop/[id]', es: '/tienda/[id]' },
    guide: { en: '/guide', es: '/guia' },
  },
  slugs: { item: [{ en: 'hat', es: 'sombrero' }] },
};
