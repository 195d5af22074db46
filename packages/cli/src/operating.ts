import { Argument, type Command, Option } from 'commander';
import { instant, jsonValue, nameList, timeOrDay, wholeNumber } from './arguments';

type Define = (usage: string, description: string) => Command;

function withFilter(command: Command): Command {
  return command
    .option('--key <key>', 'only those of this schedule')
    .option('--job <name>', 'only those of this job')
    .option('--queue <name>', 'only those in this queue')
    .option('--node <id>', 'only those on this node')
    .option('--parent <id>', 'only the children of this run')
    .option('--since <time>', 'from this time', instant)
    .option('--until <time>', 'before this time', instant)
    .option('--search <text>', 'only those that hold this text, in any letter case')
    .addOption(
      new Option('--in <place>', 'where to search (default: everywhere)').choices(['name', 'error', 'payload']),
    );
}

const withSelection = (command: Command): Command =>
  withFilter(command)
    .option('--state <states>', 'only those in these states, as in failed,lost', nameList)
    .option('--group <id>', "only those of this group from 'kaal failures'");

const scan = (): Option =>
  new Option('--scan <count>', 'how many runs to look at (default: 5000)').argParser(wholeNumber(1, 100_000));

/** The commands that show what is wrong. */
export function defineReading(command: Define): void {
  command('list', 'list the schedules')
    .option('--prefix <text>', 'only keys that begin with this')
    .option('--search <text>', 'only keys that hold this, in any letter case')
    .option('--overdue', 'only those that are overdue')
    .option('--limit <count>', 'how many to show', wholeNumber(1, 1_000), 100)
    .option('--after <key>', 'go on from an earlier page')
    .action(async (options) => (await import('./commands/schedules')).list(options));
  withSelection(command('runs [id]', 'list runs, newest first, or show one'))
    .addOption(scan())
    .option('--limit <count>', 'how many to show', wholeNumber(1, 1_000), 20)
    .option('--after <id>', 'go on from an earlier page')
    .action(async (id, options) => (await import('./commands/runs')).runs(id, options));
  command('show <id>', 'show a run: why it waits, its progress, steps, log and result').action(async (id, options) =>
    (await import('./commands/runs')).runs(id, options),
  );
  command('problems', 'list every schedule, job and queue that is in trouble').action(async (options) =>
    (await import('./commands/trouble')).problems(options),
  );
  withFilter(command('failures', 'group failed and lost runs by job and error'))
    .addOption(scan())
    .action(async (options) => (await import('./commands/trouble')).failures(options));
  command('audit', 'list who changed what, newest first')
    .option('--limit <count>', 'how many to show', wholeNumber(1, 1_000), 20)
    .action(async (options) => (await import('./commands/trouble')).audit(options));
}

/** The commands that mend it. */
export function defineChanging(command: Define): void {
  const changes = {
    retry: 'give a run, or the failed and lost runs that match, another attempt',
    cancel: 'cancel a run, or the waiting and running runs that match',
    discard: 'delete a run, or the failed and lost runs that match',
  } as const;
  for (const change of ['retry', 'cancel', 'discard'] as const) {
    withSelection(command(`${change} [id]`, changes[change]))
      .option('--all', 'with no id and no filter: every such run')
      .option('--dry-run', 'count them, and change nothing')
      .action(async (id, options, self) => (await import('./commands/change-runs')).change(change, id, options, self));
  }
  command('reschedule <id>', 'make a waiting run due now, or at another time')
    .addOption(new Option('--at <time>', 'when it is due').argParser(instant).conflicts('delay'))
    .option('--delay <duration>', 'how long from now, as in 10m')
    .action(async (id, options) => (await import('./commands/change-runs')).reschedule(id, options));
  command('signal <id> <name>', 'send a run a signal')
    .option('--data <json>', "the signal's data", jsonValue)
    .action(async (id, name, options) => (await import('./commands/change-runs')).signal(id, name, options));
  command('trigger <key>', 'add a run of a schedule now').action(async (key, options) =>
    (await import('./commands/schedules')).trigger(key, options),
  );
  command('backfill <key>', "add a run for each of a schedule's past occurrences in a range")
    .requiredOption('--from <time>', 'the first time, or day', timeOrDay)
    .requiredOption('--to <time>', 'the last time, or day', timeOrDay)
    .option('--again', 'also those that were backfilled before')
    .option('--dry-run', 'count them, and change nothing')
    .action(async (key, options) => (await import('./commands/schedules')).backfill(key, options));
  command('pause <key>', 'stop a schedule on every node')
    .option('--queue', 'the name is that of a queue')
    .action(async (key, options) => (await import('./commands/schedules')).pause(key, options));
  command('resume <key>', 'start a paused schedule again, from now')
    .option('--queue', 'the name is that of a queue')
    .action(async (key, options) => (await import('./commands/schedules')).resume(key, options));
  command('limits', 'list the limits of jobs and groups, or set or clear an override')
    .addArgument(new Argument('[action]').choices(['list', 'set', 'clear']).default('list'))
    .argument('[name]', 'the job or the group')
    .option('--key <key>', 'only for this key')
    .option('--limit <count>', 'with set: how many at once', wholeNumber(0, 1_000_000_000))
    .option('--rate <count>', 'with set: how many in each interval', wholeNumber(0, 1_000_000_000))
    .option('--interval <duration>', 'with --rate, as in 1s')
    .action(async (action, name, options, self) =>
      (await import('./commands/limits')).limits(action, name, options, self),
    );
  command('alerts', 'send a test message to the alert URL')
    .addArgument(new Argument('<action>').choices(['test']))
    .action(async (_, options) => (await import('./commands/alerts')).testAlert(options));
}
