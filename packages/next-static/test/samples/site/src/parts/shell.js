'use client';
import { Link, locales, usePathname, useRouter, useTranslations } from '@glossa/next-static';
import { createContext, useEffect, useState } from 'react';

export const DialogContext = createContext();

export function Shell({ children }) {
  const t = useTranslations('shell');
  const router = useRouter();
  const [dialog, setDialog] = useState();
  const [isBroken, setBroken] = useState(false);
  useEffect(() => {
    window.hydrated = true;
  }, []);
  if (isBroken) throw new Error('broken on purpose');
  return (
    <DialogContext value={setDialog}>
      <header>{t('client')}</header>
      <output id="pathname">{usePathname()}</output>
      <time>{t('date', { date: new Date('2027-01-01T00:30Z') })}</time>
      <Link id="to-home" href="/">
        home
      </Link>
      <Link id="to-about" href="/about">
        about
      </Link>
      <Link id="to-tools" href={{ pathname: '/tools', query: { from: 'link' } }}>
        tools
      </Link>
      <Link id="to-item" href="item" params={{ id: 'ñ 1' }}>
        item
      </Link>
      <Link id="to-guide" href="/guide/a/b">
        guide
      </Link>
      <Link id="to-slow" href="/slow">
        slow
      </Link>
      {locales.map((locale) => (
        <Link id={`in-${locale}`} key={locale} locale={locale}>
          {locale}
        </Link>
      ))}
      <button
        type="button"
        id="push"
        onClick={() => router.push('/shop/[id]', { params: { id: 'hat' }, locale: 'de' })}
      />
      <button
        type="button"
        id="push-query"
        onClick={() => router.push({ query: { a: 2 } }, { locale: 'de' })}
      />
      <button type="button" id="break-shell" onClick={() => setBroken(true)} />
      <main>{children}</main>
      <aside>{dialog}</aside>
    </DialogContext>
  );
}
