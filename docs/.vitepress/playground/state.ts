import type { Mode } from 'xyz-motion';

export const SCENES = ['box', 'list', 'card', 'dialog', 'menu'] as const;
export const SPEEDS = ['1', '0.5', '0.25', '0.1'] as const;

export type Scene = (typeof SCENES)[number];

/** All that a link holds. */
export interface State {
  phrase: string;
  scene: Scene;
  mode: Mode;
  speed: (typeof SPEEDS)[number];
}

export const LONGEST_PHRASE = 500;

export const FIRST_STATE: State = {
  phrase: 'fade small down-3 stagger-1 ease-spring',
  scene: 'list',
  mode: 'in',
  speed: '1',
};
