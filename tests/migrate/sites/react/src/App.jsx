import { useState } from 'react';
import { XyzTransition, XyzTransitionGroup, xyz } from '@animxyz/react';

export default function App() {
  const [day, setDay] = useState('monday');
  const [items, setItems] = useState(['tent', 'stove']);
  return (
    <main>
      <XyzTransition appear xyz="fade up-2 duration-6">
        <h1 id="headline">Packing list</h1>
      </XyzTransition>
      <button onClick={() => setDay('tuesday')}>Next day</button>
      <button onClick={() => setItems(['map', ...items])}>Add</button>
      <XyzTransition xyz={xyz('fade duration-3', { 'in-right-3 out-left-3': true })}>
        <p id={day} key={day}>
          {day}
        </p>
      </XyzTransition>
      <XyzTransitionGroup xyz="fade small-3 duration-4">
        {items.map((item) => (
          <div id={item} key={item}>
            {item}
          </div>
        ))}
      </XyzTransitionGroup>
      <div style={{ height: '150vh' }} />
      <XyzTransition appearVisible xyz="fade down-3">
        <footer id="end">Have a good trip</footer>
      </XyzTransition>
    </main>
  );
}
