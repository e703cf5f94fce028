import { Tooltip } from 'radix-ui';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Button, Close, Hint, Menu, Modal, Questions, Sheet, Toasts } from './parts.jsx';
import './style.css';

const STOPS = ['Lisbon', 'Porto', 'Vigo', 'Bilbao', 'Nantes'];

const ANSWERS = {
  'Which script plays all this?': 'None. Radix sets data-state, and the class xyz-auto follows it.',
  'What if a menu has no room?': 'Radix flips it, and the word anchor makes it come from the other side.',
  'How large is the stylesheet?': 'The Vite plugin keeps only the words that this page uses.',
};

function App() {
  const [messages, setMessages] = useState([]);
  const announce = (message) => setMessages((earlier) => [...earlier, message]);

  return (
    <main className="min-h-dvh bg-slate-100 p-4 text-slate-900 sm:p-16">
      <div className="mx-auto max-w-xl rounded-2xl bg-white p-6 shadow-sm sm:p-8">
        <h1 className="text-2xl font-semibold tracking-tight">Along the Atlantic</h1>
        <p className="mt-1 text-slate-600">Five stops by train, and one phrase for each part.</p>

        <div className="my-6 flex flex-wrap gap-2">
          <Hint text="Keeps it on this device">
            <Button isMain onClick={() => announce('Trip saved')}>
              Save
            </Button>
          </Hint>
          <Menu
            label="Share"
            items={['Copy link', 'Send by email', 'Print']}
            onSelect={(item) => announce(`${item}: done`)}
          />
          <Sheet trigger={<Button>Stops</Button>} title="Stops" description="From south to north.">
            <ol className="my-5 space-y-2" xyz="fade right-3 delay-1 stagger-0.5 duration-3">
              {STOPS.map((stop) => (
                <li key={stop} className="xyz-in-nested rounded-lg bg-slate-100 px-4 py-2.5">
                  {stop}
                </li>
              ))}
            </ol>
            <Close>Close</Close>
          </Sheet>
          <Modal trigger={<Button>Delete</Button>} title="Delete this trip?" description="Its five stops go with it.">
            <div className="mt-5 flex justify-end gap-2">
              <Close>Keep it</Close>
              <Close isMain onClick={() => announce('Trip deleted')}>
                Delete it
              </Close>
            </div>
          </Modal>
        </div>

        <Questions answers={ANSWERS} />
      </div>
      <Toasts messages={messages} />
    </main>
  );
}

createRoot(document.querySelector('#app')).render(
  <Tooltip.Provider delayDuration={300}>
    <App />
  </Tooltip.Provider>,
);
