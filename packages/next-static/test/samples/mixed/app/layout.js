import { getLocale } from '@glossa/next-static/server';
import { Banner } from '../banner';

export const metadata = { icons: 'data:,', metadataBase: new URL('https://example.com') };

export default async function Root({ children }) {
  return (
    <html lang={await getLocale()}>
      <body>
        <Banner />
        {children}
      </body>
    </html>
  );
}
