'use client';
import { useTranslations } from '@glossa/next-static';

export default function Modal() {
  return <dialog open>{useTranslations('photo')('modal')}</dialog>;
}
