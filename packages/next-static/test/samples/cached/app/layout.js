import { getLocale } from '@glossa/next-static/server';
import { Switcher } from '../switcher';

export default async function Root({ children }) {
  return (
    <html lang={await getLocale()}>
      <body>
        <Switcher />
        {children}
      </body>
    </html>
  );
}
