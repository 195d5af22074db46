import { handlers } from '../../../lib/kaal';

export const { GET, POST } = handlers;
