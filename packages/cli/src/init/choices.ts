export const FRAMEWORKS = ['nest', 'next', 'fastify', 'hono', 'express', 'none'] as const;
export const BACKENDS = ['sqlite', 'postgres', 'mysql', 'redis', 'memory'] as const;

export type Framework = (typeof FRAMEWORKS)[number];

/** What a flag or a prompt may change. The rest follows from the project. */
export interface Choices {
  readonly framework: Framework;
  readonly backend: (typeof BACKENDS)[number];
}
