import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { queryClient } from './api/queries';
import { App } from './app';
import { language } from './i18n/language';
import './styles/base.css';
import './styles/layout.css';
import './styles/forms.css';
import './styles/lanes.css';
import './styles/lists.css';
import './styles/cash-report.css';
import './styles/print.css';

document.documentElement.lang = language;

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={queryClient}>
    <Router hook={useHashLocation}>
      <App />
    </Router>
  </QueryClientProvider>,
);
