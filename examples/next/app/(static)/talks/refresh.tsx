'use client';

import { useRouter } from 'next/navigation';
import type { ReactElement } from 'react';

export function Refresh(): ReactElement {
  const router = useRouter();
  return <button onClick={() => router.refresh()}>Refresh</button>;
}
