/** The stable codes of {@link KaalError}. Later releases may add to them. */
export type KaalErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_CRON'
  | 'INVALID_DURATION'
  | 'INVALID_TIME_ZONE'
  | 'INVALID_PAYLOAD'
  | 'INVALID_SCHEDULE_FILE'
  | 'INVALID_CONFIG'
  | 'LIMIT_EXCEEDED'
  | 'DUPLICATE_KEY'
  | 'UNKNOWN_JOB'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'UNSUPPORTED'
  | 'MISSING_DRIVER'
  | 'BACKEND_UNAVAILABLE'
  | 'MIGRATION_REQUIRED'
  | 'FORMAT_TOO_NEW'
  | 'TIMEOUT'
  | 'CANCELLED'
  | 'LEASE_LOST'
  | 'SHUTDOWN'
  | 'DELIVERY_FAILED'
  | 'RUN_FAILED';

const BRAND = Symbol.for('kaal.error');

/** Every error that Kaal itself throws. Match on `code`; the wording of `message` may change. */
export class KaalError extends Error {
  override readonly name: string = 'KaalError';
  readonly code: KaalErrorCode;

  constructor(code: KaalErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Holds across the ESM, CommonJS and bundled copies that one process may load. */
  static override [Symbol.hasInstance](value: unknown): value is KaalError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
