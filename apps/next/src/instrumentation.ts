export { register } from './lib/kaal';
