import { useRef } from 'react';
import 'xyz-motion/xyz.css';
import { enter } from 'xyz-motion';
import './modal.css';

export default function DeleteProject() {
  const dialog = useRef(null);
  return (
    <>
      <button className="button" onClick={() => enter(dialog.current)}>
        Delete project
      </button>
      <dialog
        ref={dialog}
        className="card modal"
        aria-labelledby="confirm-title"
        xyz="fade small-3 down-2 duration-3 ease-out"
      >
        <h2 id="confirm-title">Delete this project?</h2>
        <p>Its 24 files will be deleted too. You cannot undo this.</p>
        <form method="dialog">
          <button className="button quiet" value="cancel">
            Cancel
          </button>
          <button className="button" value="delete">
            Delete
          </button>
        </form>
      </dialog>
    </>
  );
}
