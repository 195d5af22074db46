import type { Histogram } from './recorder';

export type Labels = Readonly<Record<string, string>>;
export type Sample = readonly [labels: Labels, value: number];

const quoted = (value: string): string => `"${value.replace(/[\\"]/g, '\\$&').replace(/\n/g, '\\n')}"`;

/** Writes the Prometheus text format, version 0.0.4. */
export class Exposition {
  readonly #common: Labels;
  text = '';

  constructor(common: Labels) {
    this.#common = common;
  }

  #head(name: string, type: string, help: string): void {
    this.text += `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`;
  }

  #line(name: string, labels: Labels, value: number): void {
    const pairs = Object.entries({ ...this.#common, ...labels }).map(([label, text]) => `${label}=${quoted(text)}`);
    this.text += `${name}{${pairs.join(',')}} ${value}\n`;
  }

  /** A name that ends in `_total` is a counter, and any other a gauge. */
  add(name: string, help: string, samples: number | readonly Sample[]): void {
    this.#head(name, name.endsWith('_total') ? 'counter' : 'gauge', help);
    if (typeof samples === 'number') this.#line(name, {}, samples);
    else for (const [labels, value] of samples) this.#line(name, labels, value);
  }

  histogram(name: string, help: string, series: readonly (readonly [Labels, Histogram])[]): void {
    this.#head(name, 'histogram', help);
    for (const [labels, { bounds, counts, count, sum }] of series) {
      for (const [index, bound] of [...bounds, '+Inf'].entries()) {
        this.#line(`${name}_bucket`, { ...labels, le: String(bound) }, counts[index] ?? count);
      }
      this.#line(`${name}_sum`, labels, sum);
      this.#line(`${name}_count`, labels, count);
    }
  }
}
