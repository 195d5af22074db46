import type { JobOptions, PayloadSchema } from '@kaal/core';
import { Inject, SetMetadata } from '@nestjs/common';

/** The token of the instance, for `app.get(KAAL)` and a factory's `inject`. */
export const KAAL: unique symbol = Symbol.for('kaal.nest');

export const JOB_METADATA = 'kaal:job';

export interface JobMetadata {
  readonly name: string;
  readonly options: JobOptions<never> | undefined;
}

/**
 * Injects the instance.
 *
 * @example
 * constructor(@InjectKaal() private readonly kaal: Kaal) {}
 */
export function InjectKaal(): PropertyDecorator & ParameterDecorator {
  return Inject(KAAL);
}

/**
 * Makes a provider's method the handler of a job. It is called with the payload and the run. The options are those of
 * `kaal.job()`.
 */
export function KaalJob<Payload = unknown>(
  name: string,
  options?: JobOptions<Payload> & { schema?: PayloadSchema<unknown, Payload> },
): MethodDecorator {
  return SetMetadata(JOB_METADATA, { name, options } satisfies JobMetadata);
}
