import { Link, MemoryRouter, Route, Routes, useLocation, useNavigate } from 'react-router';
import 'xyz-motion/xyz.css';
import { TransitionLink, TransitionProvider, TransitionViews } from 'xyz-motion/react/pages';
import './page-transition.css';

const Page = ({ title, children }) => (
  <main className="card">
    <h2>{title}</h2>
    <p>{children}</p>
  </main>
);

function Site() {
  const location = useLocation();
  return (
    <TransitionProvider location={location} navigate={useNavigate()} link={Link}>
      <div className="site">
        <nav aria-label="Main">
          <TransitionLink to="/" exit={{ xyz: 'fade right-5' }} entry={{ xyz: 'fade left-5' }}>
            Home
          </TransitionLink>
          <TransitionLink to="/about" exit={{ xyz: 'fade left-5' }} entry={{ xyz: 'fade right-5' }}>
            About
          </TransitionLink>
        </nav>
        <TransitionViews>
          <Routes location={location}>
            <Route path="/" element={<Page title="Welcome">We make tools for people who work outdoors.</Page>} />
            <Route
              path="/about"
              element={<Page title="About us">We are five people in a workshop by the harbour.</Page>}
            />
          </Routes>
        </TransitionViews>
      </div>
    </TransitionProvider>
  );
}

// In your own app, use a BrowserRouter.
export default function App() {
  return (
    <MemoryRouter>
      <Site />
    </MemoryRouter>
  );
}
