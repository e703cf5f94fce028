import { useEffect, useState } from 'react';
import 'xyz-motion/xyz.css';
import { XyzTransition } from 'xyz-motion/react';
import './skeleton.css';

// Replace this with your own request.
const loadForecast = () =>
  new Promise((resolve) =>
    setTimeout(resolve, 1500, 'Sunny until the evening, with a light wind from the sea and a high of 21 degrees.'),
  );

const Bone = () => <div className="bone xyz-in" xyz="fade-50% ease-pulse iterate-infinite duration-15" />;

export default function Forecast() {
  const [text, setText] = useState();
  useEffect(() => {
    loadForecast().then(setText);
  }, []);

  return (
    <section className="card forecast" aria-live="polite">
      <XyzTransition mode="cross" xyz="fade duration-4">
        {text ? (
          <article key="content">
            <h2>Today</h2>
            <p>{text}</p>
          </article>
        ) : (
          <div key="placeholder" role="img" aria-label="Loading">
            <Bone />
            <Bone />
          </div>
        )}
      </XyzTransition>
    </section>
  );
}
