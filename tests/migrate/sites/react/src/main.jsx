import { createRoot } from 'react-dom/client';
import '@animxyz/core';
import App from './App.jsx';

createRoot(document.querySelector('#root')).render(<App />);
