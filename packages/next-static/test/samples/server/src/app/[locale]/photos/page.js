import { Link } from '@glossa/next-static';

export default () => (
  <Link id="to-photo" href="/photos/view/7">
    photo
  </Link>
);
