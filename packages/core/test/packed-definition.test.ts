import { defineStructure, packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';

test('a wrapper reaches a packed definition only while it stands for the plain members', () => {
  const packed = kdTree({ dimensions: 3, point: (item) => item });
  const plain = defineStructure({ build: packed.build, queries: packed.queries });
  expect(packedDefinitionOf(packed).width).toBe(3);
  expect(packedDefinitionOf({ ...packed, deleteAsDummy: undefined })).toBeUndefined();
  expect(packedDefinitionOf(plain)).toBeUndefined();
});
