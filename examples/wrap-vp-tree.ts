import { dynamize } from '@dyn/core';
import { vpTree } from './structures/vp-tree';

// A small buffer, so that even these few words are spread over several trees.
const dictionary = dynamize(vpTree, { bufferSize: 2 });
const words = 'block black blocks bag build built merge ghost dummy query stay';
for (const word of words.split(' ')) dictionary.set(word, word);

function suggest(typed: string): void {
  const found = dictionary.query.nearest(typed, 2);
  console.log(`${typed}: ${found.map(({ item, distance }) => `${item} (${distance})`).join(', ')}`);
}

suggest('blocck');
dictionary.delete('block');
suggest('blocck');
dictionary.set('bloc', 'bloc');
dictionary.delete('black');
suggest('blocc');
