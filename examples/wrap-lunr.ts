import { dynamize } from '@dyn/core';
import { nounDefinitions, type Definition } from './data/wordnet';
import { lunrIndex } from './structures/lunr';

const dictionary = dynamize(lunrIndex<Definition>(['title', 'body']), { bufferSize: 8 });
dictionary.load(
  nounDefinitions()
    .slice(7500, 8000)
    .map((noun) => [noun.id, noun]),
);

function show(when: string): number[] {
  const found = dictionary.query.search('+flightless +bird -extinct', 3).map(({ item }) => item);
  console.log(`${when}: ${found.map(({ title }) => title.split(',')[0]).join('; ')}`);
  return found.map(({ id }) => id);
}

const [first, second] = show('At first');
dictionary.delete(first);
show('One is deleted');
dictionary.set(second, { ...dictionary.get(second)!, body: 'an extinct flightless bird' });
show('One dies out');
