// Links as the tutorials of gatsby-plugin-transition-link and gatsby-plugin-transitions write them.
import { TransitionLink, TransitionPortal } from 'xyz-motion/gatsby';

const dimOwnHeading = ({ node, e }) => {
  e.persist();
  node.querySelector('#own').style.opacity = 0.5;
};

export default function Links() {
  return (
    <main>
      <h1 id="own">Tutorial links</h1>
      <TransitionLink to="/tutorials/status/" exit={{ length: 0.2, trigger: dimOwnHeading }} entry={{ length: 0.2 }}>
        with a trigger
      </TransitionLink>{' '}
      <TransitionLink to="/tutorials/status/" enter={{ transform: 'scale(0.9)' }} usual={{ transform: 'scale(1)' }}>
        with a usual pose
      </TransitionLink>
      <TransitionPortal level="top">
        <TransitionLink to="/tutorials/status/" exit={{ length: 1 }} entry={{ delay: 1 }}>
          fixed
        </TransitionLink>
      </TransitionPortal>
      <div style={{ height: 3000 }} />
    </main>
  );
}
