import { Command, Option } from 'commander';
import { version } from '../package.json';
import { instant, memorySize, nameList, wholeNumber } from './arguments';
import { FORMATS } from './import/formats';
import { BACKENDS, FRAMEWORKS } from './init/choices';
import { defineChanging, defineReading } from './operating';

const EXIT_CODES = '\nExit codes: 0 success; 1 failure, or a check that did not pass; 2 wrong usage.';

function withProjectOptions(command: Command): Command {
  return command
    .optionsGroup('Project options:')
    .option('-c, --config <file>', 'the config file (default: kaal.config.{ts,mts,js,mjs,cjs})')
    .option('-f, --file <file>', 'the schedule file (default: config/scheduler.yml)')
    .option('-b, --backend <url>', "the backend (default: the config's, KAAL_BACKEND_URL, or .kaal/kaal.db)")
    .option('-n, --namespace <name>', 'the namespace in the backend')
    .option('-e, --env <name>', "the schedule file's section (default: KAAL_ENV, NODE_ENV or development)")
    .addOption(new Option('--log-format <format>', 'default: text on a terminal').choices(['text', 'json']))
    .addOption(new Option('--log-level <level>').choices(['debug', 'info', 'warn', 'error']).default('info'))
    .optionsGroup('Options:');
}

/** Each command is imported only when it is run, so that none waits for another's dependencies. */
export function buildProgram(): Command {
  const program = new Command('kaal')
    .description('A distributed cron scheduler and durable job queue.')
    .version(version, '-v, --version')
    .addHelpText('after', EXIT_CODES)
    // The caller writes a usage error, which may quote a URL with its password.
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  const tool = (usage: string, description: string): Command =>
    program.command(usage).description(description).option('--json', 'print JSON');
  const command = (usage: string, description: string): Command => withProjectOptions(tool(usage, description));
  const stateDir = new Option('--state-dir <folder>', "where 'start' leaves its node ids for 'health'")
    .env('KAAL_STATE_DIR')
    .default('.kaal');

  tool('init', 'write a config, a schedule file and a sample job, and install what they need')
    .addOption(new Option('--backend <name>', 'default: the one in use, or sqlite').choices(BACKENDS))
    .addOption(new Option('--framework <name>', 'default: the one in use').choices(FRAMEWORKS))
    .option('-y, --yes', 'take what is detected, and ask nothing')
    .option('--no-install', 'print the install command instead of running it')
    .option('--force', 'replace files that exist')
    .option('--from <folder>', "keep the packages in vendor/kaal, from this folder's tarballs")
    .action(async (options) => (await import('./init')).init(options));
  tool('vendor [packages...]', 'update the packages in vendor/kaal, and add these')
    .option('--from <folder>', 'the tarballs (default, when run from the git URL: those that it builds)')
    .option('--no-install', 'print the install command instead of running it')
    .action(async (names, options) => (await import('./commands/vendor')).vendor(names, options));
  command('start', 'fire schedules and work runs until TERM, INT or QUIT')
    .option('--processes <count>', 'supervise this many nodes', wholeNumber(1, 256))
    .option('--queues <names>', 'work only these queues, as in mail,reports', nameList)
    .option('--pidfile <file>', 'write the process id here')
    .option('--max-memory <size>', 'replace a node that grows past this, as in 512mb', memorySize)
    .addOption(stateDir)
    .action(async (options) => (await import('./commands/start')).start(options));
  command('tick', 'fire and work what is due, wait for it, and exit')
    .option('--queues <names>', 'work only these queues', nameList)
    .option('--timeout <duration>', 'start nothing that cannot end within this, as in 50s')
    .action(async (options) => (await import('./commands/tick')).tick(options));
  command('status', 'show the backend, schedules, queues and live nodes').action(async (options) =>
    (await import('./commands/status')).status(options),
  );
  defineReading(command);
  defineChanging(command);
  command('validate [file]', 'check the config and the schedule file, without the backend').action(
    async (file, options) => (await import('./commands/validate')).validate(file, options),
  );
  command('migrate', "bring the backend's tables up to date")
    .option('--print', 'print the SQL, and change nothing')
    .option('--schema <name>', 'with --print: the PostgreSQL schema')
    .action(async (options) => (await import('./commands/migrate')).migrate(options));
  command('health', 'check the heartbeats of the nodes that were started in this folder')
    .option('--cluster', 'check instead that some node is alive and nothing is overdue')
    .option('--pidfile <file>', "check only the 'start' that wrote this file")
    .addOption(stateDir)
    .action(async (options) => (await import('./commands/health')).health(options));
  command('dashboard', 'serve the dashboard and the API')
    .option('--host <address>', 'the address to listen on; any but loopback needs a token', '127.0.0.1')
    .option('--port <port>', 'the port, or 0 for a free one', wholeNumber(0, 65_535), 5225)
    .addOption(new Option('--token <token>', 'ask for this token').env('KAAL_TOKEN'))
    .option('--read-only', 'refuse every change')
    .option('--edit', 'let runtime schedules be created, edited and removed')
    .action(async (options) => (await import('./commands/dashboard')).dashboard(options));

  tool('import <file>', "turn a crontab or another scheduler's file into a schedule file")
    .option('-o, --output <file>', 'the file to write, which must not exist', 'config/scheduler.yml')
    .option('--print', 'print the schedule file, and write nothing')
    .addOption(new Option('--format <name>', 'default: told from the content').choices(FORMATS))
    .option('--time-zone <zone>', 'the zone of entries that name none')
    .action(async (file, options) => (await import('./commands/import')).importFile(file, options));
  tool('explain <expression>', 'say a timing in words: cron, a phrase or an RRULE, or JSON for fields or a list')
    .option('--locale <locale>', 'the language, as in de')
    .action(async (expression, options) => (await import('./commands/cron')).explain(expression, options));
  tool('next <expression>', "print a timing's next times")
    .option('--count <count>', 'how many', wholeNumber(1, 10_000), 5)
    .option('--time-zone <zone>', "an IANA name (default: the timing's own, or UTC)")
    .option('--after <time>', 'start after this time (default: now)', instant)
    .option('--exclude <days>', 'leave out these days, as in sat,sun,12-25', nameList)
    .addOption(
      new Option('--shift <direction>', 'move what is left out to an allowed day').choices(['next', 'previous']),
    )
    .action(async (expression, options) => (await import('./commands/cron')).next(expression, options));
  tool('lint <expression>', 'check a timing for faults and traps')
    .option('--time-zone <zone>', 'also check the clock changes of this zone')
    .action(async (expression, options) => (await import('./commands/cron')).lint(expression, options));
  return program;
}
