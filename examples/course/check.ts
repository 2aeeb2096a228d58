// Checks answers to the course's exercises. Usage: npm run exercise [number [file]]
import { join, relative, resolve } from 'node:path';
import { EXERCISES } from './checks/exercises';
import { faultIn } from './checks/judge';

async function main(number?: string, given?: string): Promise<number> {
  const chosen = EXERCISES.filter(({ name }) => !number || name.split('-')[0] === number);
  if (chosen.length === 0) {
    console.error(`There is no exercise "${number}". Give a number from 1 to ${EXERCISES.length}.`);
    return 2;
  }
  let status = 0;
  for (const exercise of chosen) {
    const file = given ? resolve(given) : join(__dirname, 'exercises', `${exercise.name}.ts`);
    const fault = await faultIn(file, exercise.name);
    console.log(`${fault ? 'Not yet' : 'Right'}: ${relative('.', file)}`);
    if (!fault) continue;
    console.log(`  ${fault}`);
    status = 1;
  }
  return status;
}

void main(...process.argv.slice(2)).then((status) => (process.exitCode = status));
