/** A locale's own 404 page, and the URL prefix (base included) that it answers for. */
export interface NotFoundPage {
  prefix: string;
  url: string;
}

/**
 * A static host has one `404.html`. This script, first in its `<head>`, swaps in the 404 page of the
 * locale in the URL. The address and the status stay, and without JavaScript the page shows as it is.
 */
export function notFoundScript(pages: NotFoundPage[]): string {
  const longestFirst = pages
    .map(({ prefix, url }) => ({ prefix: `${prefix.toLowerCase()}/`, url }))
    .sort((one, other) => other.prefix.length - one.prefix.length);
  const data = JSON.stringify(longestFirst).replaceAll('<', '\\u003c');
  // `<plaintext>` turns the rest of this document into inert text, so none of its scripts start and
  // the next document finds a clean window. The flag ends a loop where a host answers every
  // address with this very page.
  return `(()=>{
const path=location.pathname.toLowerCase()+"/",flag=Symbol.for("glossa.404");
const page=${data}.find(({prefix})=>path.startsWith(prefix));
if(!page||window[flag])return;
window[flag]=true;
document.write('<plaintext style="display:none">');
const show=(html)=>{document.open();document.write(html);document.close()};
const read=(url)=>fetch(url).then((response)=>response.text());
read(page.url).catch(()=>read(location.href)).then(show)
})()`.replaceAll('\n', '');
}
