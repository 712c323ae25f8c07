import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './shell/theme.css';
import './widgets/widgets.css';
import { launch } from './client/session';
import { keepForOffline } from './project/offline';
import { openServedProject } from './project/sources';
import { App } from './shell/app';
import { resumeOr } from './storage/resuming';

const container = document.getElementById('root');
if (!container) throw new Error('The page has no root element');

createRoot(container).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
launch(resumeOr(openServedProject));
keepForOffline();
