'use client';
import { Link, useTranslations } from '@glossa/next-static';
import { useEffect } from 'react';

export function Banner() {
  useEffect(() => {
    window.hydrated = true;
  }, []);
  return (
    <Link id="in-es" locale="es">
      {useTranslations()('shell.client')}
    </Link>
  );
}
