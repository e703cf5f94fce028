import { useState } from 'react';
import 'xyz-motion/xyz.css';
import { XyzTransitionGroup } from 'xyz-motion/react';
import './todo-list.css';

export default function TodoList() {
  const [tasks, setTasks] = useState([
    { id: 1, title: 'Book the train' },
    { id: 2, title: 'Pay the rent' },
  ]);
  const [title, setTitle] = useState('Water the plants');

  function add(event) {
    event.preventDefault();
    setTasks([{ id: Date.now(), title }, ...tasks]);
    setTitle('');
  }

  return (
    <section className="card todo">
      <form onSubmit={add}>
        <input
          className="field"
          aria-label="New task"
          placeholder="New task"
          value={title}
          onChange={(event) => setTitle(event.target.value)}
          required
        />
        <button className="button">Add</button>
      </form>
      <XyzTransitionGroup tag="ul" xyz="fade in-up-2 out-right-5 duration-3">
        {tasks.map((task) => (
          <li key={task.id}>
            <span>{task.title}</span>
            <button className="button quiet" onClick={() => setTasks(tasks.filter((each) => each !== task))}>
              Done
            </button>
          </li>
        ))}
      </XyzTransitionGroup>
    </section>
  );
}
