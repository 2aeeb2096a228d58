import { asTop, defineStructure, WrappedBlock } from '@dyn/core';
import lunr from 'lunr';

export function lunrIndex<Item>(fields: (keyof Item & string)[]) {
  return defineStructure({
    prepare(item: Item) {
      const texts = fields.map((field) => item[field] ?? '');
      if (texts.some((text) => typeof text !== 'string')) {
        throw new TypeError(`Each of ${fields.join(', ')} must be a string`);
      }
      return { item, texts: Object.fromEntries(fields.map((field, i) => [field, texts[i]])) };
    },
    build(records) {
      const index = lunr((builder) => {
        builder.ref('#');
        for (const field of fields) builder.field(field);
        records.forEach(({ texts }, position) => builder.add({ ...texts, '#': position }));
      });
      return new WrappedBlock(index, records);
    },
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: {
      search: {
        query: (block, text: string, k: number) =>
          block.index
            .search(text)
            .filter(({ ref }) => block.isLive(Number(ref)))
            .slice(0, k)
            .map(({ ref, score }) => ({ item: block.records[Number(ref)].item, score })),
        ...asTop((text, k) => k),
      },
    },
  });
}
