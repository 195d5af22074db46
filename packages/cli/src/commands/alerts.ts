import { internalsOf } from '@kaal/core/internal';
import { print } from '../output/text';
import { openProject, type ProjectOptions } from '../project/open';

/** It needs no backend, so the URL can be tried before anything is deployed. */
export async function testAlert(options: ProjectOptions): Promise<void> {
  const format = await internalsOf(await openProject(options)).operator.testAlert();
  print(options, { sent: true, format }, [`The alert URL took a test message in the ${format} format.`]);
}
