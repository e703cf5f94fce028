const FEATURES = {
  'Words that compose': 'Fade, flip, slide and scale in any mix, without writing a keyframe.',
  'Parts that follow': 'One component at the root plays this whole page, across other components.',
  'Never stuck': 'Press the button half way through. Everything turns around where it is.',
};

export const Body = () => (
  <>
    <div className="features" xyz="fade flip-down stagger duration-10 delay-2 ease-out-back">
      {Object.entries(FEATURES).map(([title, text]) => (
        <article key={title} className="card xyz-nested">
          <h2>{title}</h2>
          <p>{text}</p>
        </article>
      ))}
    </div>

    <section className="how xyz-nested" xyz="fade small stagger delay-4 ease-in-out">
      <ol xyz="fade start stagger">
        <li className="xyz-nested">
          <strong>Import one sheet</strong> and one component.
        </li>
        <li className="xyz-nested">
          <strong>Describe the motion</strong> in a prop.
        </li>
        <li className="xyz-nested">
          <strong>Render a child,</strong> or stop rendering it.
        </li>
      </ol>
      <pre className="panel xyz-nested" xyz="fade big delay-10">
        <code>
          {'<XyzTransition xyz="'}
          <b>fade left</b>
          {'">\n  {isOpen &&\n    <Menu />}\n</XyzTransition>'}
        </code>
      </pre>
    </section>
  </>
);
