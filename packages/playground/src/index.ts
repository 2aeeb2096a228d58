// What the course's figures share with the playground.

export { compare } from './model/comparison';
export { smallKdCuts } from './model/cuts';
export { fatesIn } from './model/frame';
export type { BagsFrame, BlockView, Cut, Fates, TreeFrame } from './model/frame';
export type { Look } from './model/looks';
export { pictureOfTree } from './model/picture';
export type { Recording } from './model/recording';
export { smallKdTree, type SmallKdBlock } from './model/small-kd-tree';
export { counted, numeral, percent } from './model/words';
export type { Range, Setup } from './scene/scene';
export { SIDE, updatesOf, type Command, type Item, type Script } from './scene/script';
