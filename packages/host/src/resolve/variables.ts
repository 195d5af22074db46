import { createKaal, KaalError, type KaalOptions } from '@kaal/core';
import { didYouMean, show } from '@kaal/core/internal';

export type Env = Readonly<Record<string, string | undefined>>;
type Scalar = Exclude<keyof KaalOptions, 'backend' | 'queues' | 'alerts' | 'logger' | 'clock'>;

const text = (value: string): string => value;
const numberOrText = (value: string): string | number => (/^\d+(\.\d+)?$/.test(value) ? Number(value) : value);

function flag(value: string): string | boolean {
  if (/^(true|1|yes|on)$/i.test(value)) return true;
  return /^(false|0|no|off)$/i.test(value) ? false : value;
}

/** A text that a reader cannot convert is passed on, for core to refuse. */
const READERS: Record<Scalar, (value: string) => unknown> = {
  namespace: text,
  timeZone: text,
  tickInterval: numberOrText,
  windowLookback: numberOrText,
  windowLookahead: numberOrText,
  leaseTtl: numberOrText,
  enableDispatchRecovery: flag,
  enableLogDispatchRegistry: flag,
  scheduling: flag,
  retention: text,
  keep: text,
  logLines: numberOrText,
  shutdownTimeout: text,
  backendTimeout: text,
  schedulerConfigPath: text,
};

const variableFor = (setting: string): string => `KAAL_${setting.replace(/[A-Z]/g, '_$&').toUpperCase()}`;

/** A variable that is blank counts as not set. An error that `use` throws is given the variable's name. */
export function withVariable<T>(env: Env, variable: string, use: (value: string) => T): T | undefined {
  const value = env[variable]?.trim();
  if (!value) return undefined;
  try {
    return use(value);
  } catch (error) {
    if (!(error instanceof KaalError)) throw error;
    throw new KaalError(error.code, `${variable}: ${error.message.replace(/^\w+( for Kaal|\(\)): /, '')}`);
  }
}

/** The checked settings from `KAAL_*` variables, for those that `given` lacks. */
export function settingsFromVariables(env: Env, given: KaalOptions): KaalOptions {
  const settings: KaalOptions = {};
  for (const [name, read] of Object.entries(READERS)) {
    if (Reflect.get(given, name) !== undefined) continue;
    withVariable(env, variableFor(name), (value) => {
      const setting: KaalOptions = { [name]: read(value) };
      createKaal(setting);
      Object.assign(settings, setting);
    });
  }
  return settings;
}

/** A warning for each variable that is nearly one of the settings'. Other `KAAL_*` names are the app's own affair. */
export function mistypedVariables(env: Env): string[] {
  const known = ['KAAL_BACKEND_URL', 'KAAL_ALERT_URL', 'KAAL_ALERT_FORMAT', ...Object.keys(READERS).map(variableFor)];
  const bare = (variable: string): string => variable.slice('KAAL_'.length);
  return Object.keys(env)
    .filter((variable) => variable.startsWith('KAAL_') && bare(variable).length > 5 && !known.includes(variable))
    .flatMap((variable) => {
      const hint = didYouMean(bare(variable), known.map(bare)).replace("'", "'KAAL_");
      return hint ? [`The variable ${show(variable)} is not one that Kaal reads.${hint}`] : [];
    });
}
