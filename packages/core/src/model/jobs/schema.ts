import { KaalError } from '../../basics/errors';
import { type Check, invalid } from '../../basics/options/read-options';
import { show } from '../../basics/show';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
type Verdict<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A Standard Schema, as zod, valibot and ArkType make. */
export interface PayloadSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export const schema: Check<PayloadSchema> = (value, name) => {
  if (typeof Object(value)['~standard']?.validate === 'function') return value as PayloadSchema;
  throw invalid(name, value, 'a Standard Schema, such as one from zod or valibot');
};

/** The schema's output for a payload as it comes back from JSON, which is what a handler gets. */
export async function validate(job: string, check: PayloadSchema, payload: unknown): Promise<unknown> {
  const verdict = await check['~standard'].validate(payload);
  if (!verdict.issues) return verdict.value;
  const issues = verdict.issues.slice(0, 10).map(({ path = [], message }) => {
    const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return place ? `${place}: ${message}` : message;
  });
  throw new KaalError('INVALID_PAYLOAD', `payload for job ${show(job)}: ${issues.join('; ')}`);
}
