import { defineMessages } from '@glossa/core';
import { EnumMessage, Message } from '@glossa/next-static';
import { getTranslations } from '@glossa/next-static/server';
import { InSourcePart } from '@/parts/in-source-part';

const messages = defineMessages('written', { server: 'MARK_code_written.server_END' });

export default async function InSource() {
  const t = await getTranslations(messages);
  return (
    <>
      <h1>{t('server')}</h1>
      <Message id="written.title">{(text) => <p title={text} />}</Message>
      <EnumMessage namespace="status" value="open" />
      <InSourcePart />
    </>
  );
}
