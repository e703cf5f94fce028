import { useState } from 'react';
import 'xyz-motion/xyz.css';
import 'xyz-motion/parts/shared';
import { XyzTransition } from 'xyz-motion/react';
import './tabs.css';

const PANELS = {
  Overview: 'Twelve tasks are open, and three are due today.',
  Activity:
    'The launch plan was edited this morning. Two files were added yesterday, and one comment is waiting for your answer.',
  Settings: 'Only members can see this project.',
};
const NAMES = Object.keys(PANELS);

export default function Tabs() {
  const [current, setCurrent] = useState(NAMES[0]);

  function onKeyDown(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const name = NAMES.at((NAMES.indexOf(current) + step) % NAMES.length);
    setCurrent(name);
    document.getElementById(`${name}-tab`).focus();
  }

  return (
    <div className="card tabs" xyz="fade duration-3 out-duration-1">
      <div role="tablist" aria-label="Project">
        {NAMES.map((name) => (
          <button
            key={name}
            id={`${name}-tab`}
            role="tab"
            aria-selected={name === current}
            tabIndex={name === current ? 0 : -1}
            onClick={() => setCurrent(name)}
            onKeyDown={onKeyDown}
          >
            {name}
            {name === current && <span className="underline" data-xyz-shared="tab" />}
          </button>
        ))}
      </div>
      <div>
        <XyzTransition mode="cross">
          <div key={current} role="tabpanel" aria-labelledby={`${current}-tab`}>
            {PANELS[current]}
          </div>
        </XyzTransition>
      </div>
    </div>
  );
}
