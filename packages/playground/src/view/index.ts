// The marks and lines that the course's figures draw too.

export { cutPaths } from './layers';
export { colorOf, cross, rectOf, SHAPES } from './marks';
