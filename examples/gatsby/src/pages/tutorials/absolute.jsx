// A page as the tutorial of gatsby-plugin-page-transitions writes it.
import { Link } from 'gatsby';
import { PageTransition } from 'xyz-motion/gatsby';

export default function Absolute() {
  return (
    <PageTransition transitionTime={1000} defaultStyle={{ position: 'absolute', width: '100%' }}>
      <main>
        <h1>Absolute</h1>
        <div style={{ height: 2000 }} />
        <Link to="/springs/">at the bottom</Link>
      </main>
    </PageTransition>
  );
}
