import type { Scene } from './state.js';

export const RECIPES: [name: string, scene: Scene, phrase: string][] = [
  ['Soft fade', 'box', 'fade duration-6'],
  ['Pop', 'box', 'fade small ease-spring-wobbly'],
  ['Rise', 'box', 'fade down-3 ease-out'],
  ['Drop in', 'box', 'fade up-100% ease-out-back duration-6'],
  ['Spin up', 'box', 'fade small-100% rotate-left-50% ease-spring-gentle'],
  ['Into focus', 'box', 'fade blur-4 big-25% duration-8 ease-out'],
  ['Swing', 'box', 'fade flip-up origin-top perspective-1 ease-spring-wobbly'],
  ['Pulse', 'box', 'big-4 iterate-infinite direction-alternate ease-in-out'],
  ['Cascade', 'list', 'fade small down-3 stagger-1 ease-spring'],
  ['Conveyor', 'list', 'fade in-right-50% out-left-50% stagger-1 ease-out'],
  ['Ripple', 'list', 'fade narrow-100% stagger-center stagger-1.5 ease-spring-gentle'],
  ['Blinds', 'list', 'fade flip-up perspective-1 origin-top stagger-1 ease-out-back'],
  ['Last one first', 'list', 'fade up-2 stagger-rev-1 duration-4'],
  ['Unfold', 'list', 'fade expand-height stagger-1 duration-3'],
  ['Build up', 'card', 'fade down-2 stagger-1.5 ease-out'],
  ['Develop', 'card', 'fade-50% blur-2 grayscale stagger-2 duration-10'],
  ['Lean in', 'card', 'fade left-5 skew-left-1 stagger-1 ease-spring-stiff'],
  ['Modal', 'dialog', 'fade small-4 in-ease-spring-stiff out-duration-2'],
  ['Sheet', 'dialog', 'fade down-100% in-ease-spring out-duration-3'],
  ['Door', 'dialog', 'fade flip-right origin-left perspective-2 duration-7 ease-out'],
];
