// A page that hands its status on, as to a library that animates the changes of its props.
import { useEffect, useState } from 'react';

export default function Status({ transitionStatus }) {
  const [seen, setSeen] = useState([]);
  useEffect(() => setSeen((earlier) => [...earlier, transitionStatus]), [transitionStatus]);
  return (
    <main>
      <h1>Status</h1>
      <output>{seen.join(', ')}</output>
      <div style={{ height: 3000 }} />
      <footer style={{ position: 'fixed', bottom: 0 }}>A fixed footer</footer>
    </main>
  );
}
