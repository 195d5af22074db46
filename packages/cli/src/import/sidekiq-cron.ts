import { KaalError } from '@kaal/core';
import { rubyTiming } from '@kaal/host/internal';
import { type Entry, othersIn, type Reading, recordOf, textOf } from './entries';

type Task = [name: string, fields: Record<string, unknown>];

const CARRIED = ['name', 'cron', 'class', 'klass', 'args', 'queue', 'description', 'status'];

/** The file is a map of tasks by name, or a list of tasks that each have a name. Ruby may write a name as `:cron`. */
export function sidekiqTasks(document: unknown): Task[] {
  const named = Object.entries(Array.isArray(document) ? document : recordOf(document));
  return named.map(([name, value]) => {
    const fields = Object.entries(recordOf(value)).map(([field, item]) => [field.replace(/^:/, ''), item]);
    const task = Object.fromEntries(fields);
    return [textOf(task.name) || name, task];
  });
}

function readTask([name, task]: Task): Entry {
  const entry = { place: name, name };
  const job = task.class ?? task.klass;
  if (job === undefined || task.cron === undefined) return { ...entry, fields: 'It needs a class and a cron.' };
  if (JSON.stringify(task).includes('<%')) return { ...entry, fields: 'It has ERB, which is Ruby code.' };
  try {
    const fields = {
      description: task.description,
      ...rubyTiming('cron', textOf(task.cron)),
      job,
      payload: { args: task.args === undefined || task.args === null ? [] : [task.args].flat(), kwargs: {} },
      queue: task.queue,
      enabled: textOf(task.status).toLowerCase() === 'disabled' ? false : undefined,
    };
    return { ...entry, fields, notes: othersIn(task, CARRIED) };
  } catch (error) {
    if (error instanceof KaalError) return { ...entry, fields: error.message };
    throw error;
  }
}

export function readSidekiqCron(document: unknown): Reading {
  return {
    entries: sidekiqTasks(document).map(readTask),
    notes: ["Write each class again with kaal.job(), under the class's name. Its payload is { args, kwargs }."],
  };
}
