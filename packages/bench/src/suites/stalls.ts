import { countOf, makeDots } from '../harness/data';
import { newKdIndex } from '../harness/point-indexes';
import { stallCase } from '../harness/stall-case';
import { runSuite } from '../harness/suite';

await runSuite(({ size = 1e6 }) => {
  const subject = `kdTree: ${countOf(size)} uniform points`;
  return [stallCase(subject, newKdIndex, () => makeDots(size), 300)];
});
