// Checks one file in a process of its own, so that an answer that never ends can be stopped.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { register, REGISTER_INSTANCE, TSError } from 'ts-node';
import { EXERCISES, faultOf } from './exercises';
import { COUNTING } from './steps';

const NODE_OPTIONS = ['--require', 'ts-node/register', '--max-old-space-size=512'];
const ADVICE = 'Look for a loop that never ends.';

/** What the child sends: first that it has loaded, and then its verdict. */
type Message = 'ready' | { fault?: string };

/** What is wrong with a file as the answer to the exercise of that name, if anything. */
export async function faultIn(
  file: string,
  name: string,
  seconds = 20,
): Promise<string | undefined> {
  if (!existsSync(file)) return 'There is no such file.';
  const child = fork(__filename, [file, name], { execArgv: NODE_OPTIONS });
  let fault: string | undefined = `It ran out of memory, or ended the program. ${ADVICE}`;
  let timer: NodeJS.Timeout | undefined;
  function stop(verdict: string | undefined): void {
    fault = verdict;
    child.kill('SIGKILL');
  }
  child.on('message', (message: Message) => {
    if (message !== 'ready') return stop(message.fault);
    timer = setTimeout(stop, 1000 * seconds, `It was still running after ${seconds} s. ${ADVICE}`);
  });
  await once(child, 'close');
  clearTimeout(timer);
  return fault;
}

/** One line: what went wrong, and where in the student's file. */
function accountOf(error: unknown, file: string): string {
  if (error instanceof TSError) return error.diagnosticText.split(/\r?\n/)[0];
  const [what] = String(error).split('\n');
  const [, place] = (error as Error | undefined)?.stack?.split(`${basename(file)}:`) ?? [];
  return `It threw ${what}${place ? ` (line ${parseInt(place)})` : ''}`;
}

function verdictOn(file: string, name: string): Message {
  const exercise = EXERCISES.find((each) => each.name === name)!;
  // The compiler that loaded the checks gives way to one for the answer.
  process[REGISTER_INSTANCE]!.enabled(false);
  register({ pretty: false, transformers: exercise.countsSteps ? COUNTING : undefined });
  try {
    return { fault: faultOf(exercise, createRequire(file)(file)) };
  } catch (error) {
    return { fault: accountOf(error, file) };
  }
}

if (require.main === module) {
  const [file, name] = process.argv.slice(2);
  process.send!('ready', () => process.send!(verdictOn(file, name)));
}
