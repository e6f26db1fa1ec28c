import { StrictMode } from 'react';
import type { SsrSettings } from 'react-dateline';
import { hydrateRoot } from 'react-dom/client';
import type { AuditEvent } from './events.js';
import { Page } from './page.js';

// Written into the page by the server.
declare const PAGE_DATA: { ssr: SsrSettings; events: AuditEvent[] };

hydrateRoot(
  document,
  <StrictMode>
    <Page ssr={PAGE_DATA.ssr} events={Promise.resolve(PAGE_DATA.events)} />
  </StrictMode>,
);
