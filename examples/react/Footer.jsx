import logo from '../logo.svg';

export const Footer = () => (
  <footer className="xyz-nested" xyz="fade down ease-in-out delay-10">
    <img className="xyz-nested" xyz="fade start ease-in-out delay-10" src={logo} alt="" width="50" height="30" />
    <nav xyz="fade up stagger ease-in-out delay-10">
      <a className="xyz-nested" href="../">
        Plain HTML
      </a>
      <a className="xyz-nested" href="../vue/">
        Vue
      </a>
      <a className="xyz-nested" href="../svelte/">
        Svelte
      </a>
    </nav>
  </footer>
);
