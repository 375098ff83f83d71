export const generateStaticParams = () => [{ rest: ['a', 'b'] }];

export default async function Guide({ params }) {
  return <h1>{(await params).rest.join('+')}</h1>;
}
