export const en = {
  cart: {
    items: '{count, plural, one {# item} other {# items}}',
    terms: '{name}, read <link>the <b>terms</b></link>.<br>Now<i>!</i>',
  },
};

export const ar = {
  cart: { items: '{count, plural, two {منتجان} other {منتجات}}', terms: 'شروط' },
};
