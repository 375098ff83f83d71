const TOKEN = /\{\s*VAR_(?:SELECT|PLURAL)\w*\s*,|(?<![\w-])other\s*\{|[{}]/g;

/** Angular prints nothing where no branch matches. ICU needs that said, as an empty `other`. */
export function closeSelects(message: string): string {
  const open: { lacksOther: boolean }[] = [];
  return message.replace(TOKEN, (token) => {
    if (token === '}') return open.pop()?.lacksOther ? ' other {}}' : token;
    const parent = open.at(-1);
    if (parent && token.startsWith('other')) parent.lacksOther = false;
    open.push({ lacksOther: token.includes('VAR_') });
    return token;
  });
}
