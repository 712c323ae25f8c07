import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './shell/theme.css';
import './widgets/widgets.css';
import { keepForOffline } from './project/offline';
import { openServedProject } from './project/sources';
import { App } from './shell/app';

const container = document.getElementById('root');
if (!container) throw new Error('The page has no root element');

createRoot(container).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
openServedProject();
keepForOffline();
