import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { PASSWORD, type Server, startServer } from './server.js';
import { startGroup } from './server-group.js';

export interface RabbitMq extends Server {
  /** Raises or clears the memory alarm, under which the broker blocks publishers. */
  setAlarm(on: boolean): Promise<void>;
}

/** Left to itself, Erlang starts a port mapper on the default port that outlives the broker. */
async function startEpmd(): Promise<Server> {
  const file = binary('epmd');
  const port = await freePort();
  return startServer(new Sandbox('epmd'), {
    file,
    args: ['-d', '-d', '-address', HOST, '-port', String(port)],
    url: `tcp://${HOST}:${port}`,
    port,
    ready: /entering the main select/,
  });
}

async function startBroker(epmd: Server): Promise<RabbitMq> {
  const file = binary('rabbitmq-server');
  const port = await freePort();
  const distributionPort = await freePort();
  const sandbox = new Sandbox('rabbitmq');
  const config = sandbox.write('rabbitmq.conf', [
    `listeners.tcp.default = ${HOST}:${port}`,
    'default_user = kaal',
    `default_pass = ${PASSWORD}`,
  ]);
  const env = {
    LC_ALL: 'C.UTF-8',
    ERL_EPMD_ADDRESS: HOST,
    ERL_EPMD_PORT: String(epmd.port),
    // Also reaches the short-lived Erlang nodes that the broker starts.
    ERL_AFLAGS: '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}',
    RABBITMQ_NODENAME: `kaal-${port}@localhost`,
    RABBITMQ_DIST_PORT: String(distributionPort),
    RABBITMQ_CONFIG_FILE: config,
    RABBITMQ_CONF_ENV_FILE: sandbox.write('rabbitmq-env.conf', []),
    RABBITMQ_ADVANCED_CONFIG_FILE: sandbox.write('advanced.config', ['[].']),
    RABBITMQ_ENABLED_PLUGINS_FILE: sandbox.write('enabled_plugins', ['[].']),
    RABBITMQ_MNESIA_BASE: sandbox.path('data'),
    RABBITMQ_LOG_BASE: sandbox.path('log'),
    RABBITMQ_LOGS: '-',
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '+S 2:2 +stbt u',
    // Makes the script hand its pid over to the broker, so that a signal to `pid` reaches it.
    RUNNING_UNDER_SYSTEMD: 'true',
  };
  const server = await startServer(sandbox, {
    file,
    args: [],
    env,
    url: `amqp://kaal:${PASSWORD}@${HOST}:${port}`,
    port,
    ready: /started TCP listener[\s\S]*Server startup complete|Server startup complete[\s\S]*started TCP listener/,
  });
  const setAlarm = async (on: boolean): Promise<void> => {
    const args = ['set_vm_memory_high_watermark', on ? '0' : '0.4'];
    const options = { env: { PATH: process.env.PATH, HOME: sandbox.folder, ...env } };
    await promisify(execFile)(join(dirname(file), 'rabbitmqctl'), args, options);
  };
  return Object.assign(server, { setAlarm });
}

/**
 * Starts a RabbitMQ without plugins, with a node name, a port mapper and a distribution port of its own.
 *
 * @example
 * const connection = await connect((await startRabbitMq()).url);
 */
export function startRabbitMq(): Promise<RabbitMq> {
  return startGroup(async (group) => {
    const broker = await group.add(startBroker(await group.add(startEpmd())));
    return {
      ...broker,
      get pid() {
        return broker.pid;
      },
      stop: group.stop,
    };
  });
}
