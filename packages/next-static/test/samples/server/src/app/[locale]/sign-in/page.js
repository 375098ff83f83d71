export default () => <h1>sign in</h1>;
