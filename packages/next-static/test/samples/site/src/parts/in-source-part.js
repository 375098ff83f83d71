'use client';
import { defineMessages } from '@glossa/core';
import { Message, useTranslations } from '@glossa/next-static';

const messages = defineMessages('written', {
  client: 'MARK_code_written.client_END',
  fresh: '{count, plural, one {MARK_code_written.fresh_END} other {#}}',
});

export function InSourcePart() {
  const t = useTranslations(messages);
  return (
    <p>
      {t('client')} {t('fresh', { count: 1 })}
      <Message id="written.inline" defaultMessage="MARK_code_written.inline_END" />
    </p>
  );
}
