'use client';
import { Link, useSetLocale } from '@glossa/next-static';
import { useState } from 'react';
import { leave, renew } from './actions';

export function Form({ reply }) {
  const [answer, setAnswer] = useState();
  const setLocale = useSetLocale();
  return (
    <>
      <button type="button" id="reply" onClick={() => reply().then(setAnswer)} />
      <button type="button" id="renew" onClick={() => renew().then(setAnswer)} />
      <button type="button" id="set-de" onClick={() => setLocale('de')} />
      <form action={leave}>
        <button type="submit" id="leave" />
      </form>
      <Link id="to-live" href="/live?wait=1500">
        live
      </Link>
      {answer}
    </>
  );
}
