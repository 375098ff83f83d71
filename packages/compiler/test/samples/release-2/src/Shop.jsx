import { useTranslations } from '@glossa/react';

export function Shop({ name }) {
  const t = useTranslations();
  return (
    <main>
      <h1>Not yet translated</h1>
      {/* glossa-ignore */}
      <p>Acme Limited</p>
      {
        // glossa-keys: shop.*
        t(name)
      }
    </main>
  );
}
