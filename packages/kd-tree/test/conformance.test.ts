import { describeAgainstScan, describeHardPoints, pointModel } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';

for (const dimensions of [1, 2, 3]) {
  const structure = kdTree({ dimensions, point: (item) => item.at });
  describeAgainstScan(`kdTree in ${dimensions}-D`, structure, pointModel(dimensions));
}

describeHardPoints('kdTree', (point) => dynamize(kdTree({ dimensions: 2, point })));
