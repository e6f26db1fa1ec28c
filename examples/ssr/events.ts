export interface AuditEvent {
  id: number;
  actor: string;
  action: string;
  /** As the database gives it: UTC, with no offset. */
  at: string;
}

const SAMPLES: [minutesAgo: number, actor: string, action: string][] = [
  [0, 'deploy-bot', 'Deployed release 412'],
  [7, 'billing', 'Sent 1,204 invoices'],
  [190, 'admin', 'Rotated the signing key'],
  [1700, 'backup', 'Verified the nightly snapshot'],
  [6000, 'admin', 'Required two-factor sign-in'],
  [60_000, 'admin', 'Created the workspace'],
];

/** Stands in for a database. */
export function loadEvents(now: number): AuditEvent[] {
  return SAMPLES.map(([minutesAgo, actor, action], id) => {
    const at = new Date(now - minutesAgo * 60_000).toISOString().slice(0, 19).replace('T', ' ');
    return { id, actor, action, at };
  });
}
