import { type Check, placed } from '../basics/options/read-options';
import { checkTimeZone } from './time-zone';

export const timeZone: Check<string> = (value, name) => placed(name, () => checkTimeZone(value));
