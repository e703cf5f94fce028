// What the React and Vue components share.
export type { Engines, FindText } from './engines.js';
export { createPresenter, present, presentFirst, type Presenter } from './present.js';
export { indexStyle, type PresenceProps } from './props.js';
export { supplyMissing } from './supply.js';
