import { reply } from './actions';
import { Form } from './form';

export default () => <Form reply={reply} />;
