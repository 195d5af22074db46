/** Whether a name in a pool stands for a queue: a trailing `*` matches a prefix. */
export function namesQueue(name: string, queue: string): boolean {
  return name.endsWith('*') ? queue.startsWith(name.slice(0, -1)) : name === queue;
}
