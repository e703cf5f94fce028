import { useRef, useState } from 'react';
import 'xyz-motion/xyz.css';
import { XyzTransitionGroup } from 'xyz-motion/react';
import './toast-stack.css';

export default function Toasts() {
  const [toasts, setToasts] = useState([]);
  const lastId = useRef(0);
  const dismiss = (id) => setToasts((all) => all.filter((toast) => toast.id !== id));

  function save() {
    const id = ++lastId.current;
    setToasts((all) => [...all, { id, message: `Version ${id} saved` }]);
    setTimeout(() => dismiss(id), 6000);
  }

  return (
    <>
      <button className="button save" onClick={save}>
        Save
      </button>
      <XyzTransitionGroup className="toasts" role="log" xyz="fade in-down-100% out-right-100% duration-3">
        {toasts.map(({ id, message }) => (
          <div key={id} className="card toast">
            <span>{message}</span>
            <button aria-label="Dismiss" onClick={() => dismiss(id)}>
              ✕
            </button>
          </div>
        ))}
      </XyzTransitionGroup>
    </>
  );
}
