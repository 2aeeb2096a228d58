import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { installed } from '../support.mjs';

for (const file of readdirSync(installed('packs'))) {
  const bytes = new Uint8Array(readFileSync(installed('packs', file)));

  test(`publint has no warning for ${file}`, async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  test(`arethetypeswrong has no problem with any entry point of ${file}`, async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
    assert.equal(types.kind, 'included');
    assert.deepEqual(problems, []);
  });
}
