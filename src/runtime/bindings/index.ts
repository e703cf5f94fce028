// What the React and Vue components share.
export { createPresenter, present, presentFirst, type Presenter } from './present.js';
export { indexStyle, type PresenceProps } from './props.js';
