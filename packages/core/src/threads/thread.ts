import type { MessagePort, Worker } from 'node:worker_threads';
import type { Duration } from '../basics/duration';
import type { RunLogger } from '../basics/logger';
import { describeError, toError } from '../basics/thrown';
import type { RunContext } from '../model/runs/context';
import { THREAD_SOURCE } from './thread-source';

type FlatError = { readonly cause?: object };
type Report = { readonly turn: number } & (
  | { type: 'log'; level: keyof RunLogger; fields: object; message?: string; error?: FlatError }
  | { type: 'progress'; value: Parameters<RunContext['progress']>[0] }
  | { type: 'snooze'; delay: Duration }
  | { type: 'fail'; error: FlatError }
  | { type: 'returned'; value?: unknown }
  | { type: 'threw'; error: FlatError; loaded: boolean }
);

interface Task {
  readonly run: RunContext;
  /** What `snooze` or `fail` threw. It stands even if the handler caught its own copy. */
  chosen?: Error;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** From an abort that is no timeout to the end of the thread. It is within the grace that a shutdown gives. */
const GRACE = 400;
const LONGEST_GRACE = 5_000;

function revive({ cause, ...fields }: FlatError): Error {
  return Object.assign(new Error('', cause && { cause: Object.assign(new Error(), cause) }), fields);
}

/** One worker thread, which works one run at a time. It keeps the process alive only while it does. */
export class Thread {
  /** False once it has been told to end, or has. */
  usable = true;
  readonly exited: Promise<void>;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  #turn = 0;
  #task: Task | undefined;

  constructor(module: string) {
    const { MessageChannel, Worker, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
    const { port1, port2: port } = new MessageChannel();
    this.#worker = new Worker(THREAD_SOURCE, { eval: true, workerData: { port, module }, transferList: [port] });
    this.#port = port1.on('message', (report: Report) => this.#hear(report));
    port1.unref();
    let crash: unknown;
    this.#worker.on('error', (error) => {
      this.usable = false;
      crash = error;
    });
    this.exited = new Promise((resolve) => {
      this.#worker.on('exit', (code) => {
        this.usable = false;
        for (let last = receiveMessageOnPort(port1); last; last = receiveMessageOnPort(port1)) this.#hear(last.message);
        port1.close();
        const reason: unknown = this.#task?.run.signal.reason;
        this.#task?.reject(crash ?? reason ?? new Error(`The thread of ${module} exited with code ${code}.`));
        resolve();
      });
    });
  }

  async work(payload: unknown, run: RunContext): Promise<unknown> {
    const { id, key, job, queue, fireTime, idempotencyKey, attempt, maxAttempts, deadline, signal, stopping } = run;
    const fields = { id, key, job, queue, fireTime, idempotencyKey, attempt, maxAttempts, deadline };
    let timer: NodeJS.Timeout | undefined;
    const abort = (): void => {
      const reason = describeError(toError(signal.reason));
      this.#port.postMessage({ type: 'abort', reason });
      const grace = reason.code === 'TIMEOUT' && deadline ? deadline.getTime() - Date.now() : GRACE;
      timer = setTimeout(() => this.end(), Math.max(0, Math.min(grace, LONGEST_GRACE)));
    };
    const stop = (): void =>
      this.#port.postMessage({ type: 'stopping', reason: describeError(toError(stopping.reason)) });
    signal.addEventListener('abort', abort);
    stopping.addEventListener('abort', stop);
    this.#worker.ref();
    try {
      return await new Promise((resolve, reject) => {
        signal.throwIfAborted();
        this.#task = { run, resolve, reject };
        const absent: string[] = [];
        for (const name in run) absent.push(name);
        this.#port.postMessage({ type: 'work', turn: ++this.#turn, payload, fields, absent });
        if (stopping.aborted) stop();
      });
    } finally {
      this.#task = undefined;
      this.#worker.unref();
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      stopping.removeEventListener('abort', stop);
    }
  }

  end(): void {
    this.usable = false;
    void this.#worker.terminate();
  }

  #hear(report: Report): void {
    const task = this.#task;
    // What a handler left running must not speak for the next run.
    if (!task || report.turn !== this.#turn) return;
    const { run } = task;
    if (report.type === 'returned' || report.type === 'threw') {
      // A thread would remember that its import failed.
      if (report.type === 'threw' && !report.loaded) this.end();
      if (report.type === 'threw') task.reject(task.chosen ?? revive(report.error));
      else if (task.chosen) task.reject(task.chosen);
      else task.resolve(report.value);
      return;
    }
    try {
      if (report.type === 'snooze') run.snooze(report.delay);
      if (report.type === 'fail') run.fail(revive(report.error));
      if (report.type === 'progress') run.progress(report.value);
      if (report.type === 'log') {
        const err = report.error && revive(report.error);
        run.logger[report.level]({ ...report.fields, ...(err && { err }) }, report.message ?? err?.message);
      }
    } catch (error) {
      task.chosen ??= toError(error);
    }
  }
}
