import { type Entry, listOf, othersIn, type Reading, recordOf, slug, textOf } from './entries';
import { isVariableName, quote, withVariables } from './shell';

type Fields = Record<string, unknown>;

const CARRIED = ['schedule', 'timeZone', 'suspend', 'concurrencyPolicy', 'startingDeadlineSeconds', 'jobTemplate'];

export function cronJobsIn(documents: readonly unknown[]): Fields[] {
  return documents
    .flatMap((document) => [document, ...listOf(recordOf(document).items)])
    .map(recordOf)
    .filter(({ kind }) => kind === 'CronJob');
}

/** The command of a pod's only container. Nothing, where the pod's work is not all in that. */
function containerCommand(pod: Fields, notes: string[]): string | undefined {
  const [container, other] = [...listOf(pod.containers), ...listOf(pod.initContainers)].map(recordOf);
  if (!container || other || listOf(container.command).length === 0) return undefined;
  const variables = new Map<string, string>();
  const elsewhere: string[] = [];
  for (const { name, value, valueFrom } of listOf(container.env).map(recordOf)) {
    if (valueFrom || !isVariableName(textOf(name))) elsewhere.push(textOf(name));
    else variables.set(textOf(name), textOf(value));
  }
  const words = [...listOf(container.command), ...listOf(container.args)].map(textOf);
  // Kubernetes fills in $(NAME) itself, where a shell would run NAME.
  const filled = (text: string): boolean =>
    [...text.matchAll(/\$\((\w+)\)|\$\$/g)].some(
      ([, name]) => !name || container.envFrom || variables.has(name) || elsewhere.includes(name),
    );
  if ([...words, ...variables.values()].some(filled)) return undefined;
  notes.push(
    `The command ran in the image ${textOf(container.image)}. Kaal runs it on its own machine.`,
    ...elsewhere.map((name) => `The variable ${name} is not carried over.`),
    ...othersIn(container, ['name', 'image', 'imagePullPolicy', 'command', 'args', 'env', 'workingDir']),
    ...othersIn(pod, ['containers', 'restartPolicy']),
  );
  const folder = container.workingDir ? `cd ${quote(textOf(container.workingDir))} && ` : '';
  return withVariables(variables, folder + words.map(quote).join(' '));
}

const seconds = (value: unknown): string | undefined => (typeof value === 'number' ? `${value}s` : undefined);

function readCronJob(cronJob: Fields): Entry {
  const [metadata, spec] = [recordOf(cronJob.metadata), recordOf(cronJob.spec)];
  const job = recordOf(recordOf(spec.jobTemplate).spec);
  const name = textOf(metadata.name);
  const notes = othersIn(spec, CARRIED);
  const command = containerCommand(recordOf(recordOf(job.template).spec), notes);
  const timing = {
    [textOf(spec.schedule).includes('@every') ? 'when' : 'cron']: spec.schedule,
    time_zone: spec.timeZone,
    enabled: spec.suspend === true ? false : undefined,
    lookback: seconds(spec.startingDeadlineSeconds),
  };
  const entry = { place: `CronJob ${name}`, name: slug(name), notes };
  if (command === undefined) {
    notes.push('Its work needs the pod, so the command starts a Job with kubectl. Keep the CronJob, and suspend it.');
    if ((spec.concurrencyPolicy ?? 'Allow') !== 'Allow') notes.push('concurrencyPolicy is not carried over.');
    const namespace = metadata.namespace ? ` --namespace ${quote(textOf(metadata.namespace))}` : '';
    const start = `kubectl create job --from ${quote(`cronjob/${name}`)}${namespace} ${slug(name).slice(0, 50)}-"$(date +%s)"`;
    return { ...entry, fields: { ...timing, command: start } };
  }
  notes.push(...othersIn(job, ['template', 'backoffLimit', 'activeDeadlineSeconds']));
  if (spec.concurrencyPolicy === 'Replace')
    notes.push('concurrencyPolicy Replace is not carried over: the older run goes on, and the newer is skipped.');
  const fields = {
    ...timing,
    overlap: (spec.concurrencyPolicy ?? 'Allow') === 'Allow' ? undefined : 'skip',
    timeout: seconds(job.activeDeadlineSeconds),
    // Kubernetes retries six times unless it is told otherwise.
    max_attempts: Number(job.backoffLimit ?? 6) + 1,
    command,
  };
  return { ...entry, fields };
}

export function readKubernetes(documents: readonly unknown[]): Reading {
  return { entries: cronJobsIn(documents).map(readCronJob), notes: [] };
}
