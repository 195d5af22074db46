import { internalsOf } from '@kaal/core/internal';
import type { HostOptions } from '@kaal/host';
import { type Attachment, attach } from '@kaal/host/internal';
import { building, buildOptions } from './build';
import { runSetup, type Setup } from './run-setup';
import { traceScheduleFile } from './traced-files';

/** One evaluation of the app's `defineKaal` call. */
export interface Definition {
  readonly options: HostOptions;
  readonly setup: Setup | undefined;
}

/** What all the evaluations of one definition share. It is plain data, since each bundle has its own copy of this code. */
export interface Slot {
  /** The latest evaluation in development, and the first in production. */
  wanted: Definition;
  applied?: Definition;
  attachment?: Attachment;
  /** What the applied setup threw. */
  failure?: { error: unknown };
  /** Settles when an asynchronous setup has. */
  ready?: Promise<unknown>;
  readonly undo: (() => unknown)[];
}

const SLOTS = Symbol.for('kaal.next');

const reloads = (): boolean => process.env.NODE_ENV !== 'production';

/** Next evaluates a module once for each bundle and each edit, so the instance is kept outside it, by namespace. */
export function slotFor(definition: Definition): Slot {
  const slots: Map<unknown, Slot> = Reflect.get(globalThis, SLOTS) ?? new Map();
  Reflect.set(globalThis, SLOTS, slots);
  const { namespace = definition.options.kaal?.namespace } = definition.options;
  const slot = slots.get(namespace) ?? { wanted: definition, undo: [] };
  slots.set(namespace, slot);
  if (reloads()) slot.wanted = definition;
  return slot;
}

function open(slot: Slot): Attachment {
  traceScheduleFile();
  const { options } = slot.wanted;
  const attachment = attach(building() ? buildOptions(options) : options, { exitsOnSignal: () => true });
  const internals = internalsOf(attachment.kaal);
  internals.beforeStart(() => slot.ready);
  if (reloads()) internals.allowReplacing();
  return attachment;
}

function apply(slot: Slot, { kaal }: Attachment): void {
  const { options, setup } = slot.wanted;
  const again = slot.applied !== undefined;
  slot.applied = slot.wanted;
  slot.failure = undefined;
  for (const undo of slot.undo.splice(0)) undo();
  try {
    if (again) for (const [name, handler] of Object.entries(options.jobs ?? {})) kaal.job(name, handler);
    slot.ready = Promise.resolve(runSetup(kaal, setup, slot.undo));
  } catch (error) {
    slot.failure = { error };
    slot.ready = Promise.reject(error);
  }
  slot.ready.catch((err: unknown) => internalsOf(kaal).settings.logger.error({ err }, "defineKaal's setup failed."));
}

/** The instance, made and set up if it is not yet. A setup that threw throws here each time, until it is replaced. */
export function attachmentOf(slot: Slot): Attachment {
  slot.attachment ??= open(slot);
  refresh(slot);
  if (slot.failure) throw slot.failure.error;
  return slot.attachment;
}

/** Applies an edit to an instance that exists, and makes none. */
export function refresh(slot: Slot): void {
  if (slot.attachment && slot.applied !== slot.wanted) apply(slot, slot.attachment);
}
