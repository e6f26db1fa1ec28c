'use client';

import type { ReactElement } from 'react';
import { SCREENS } from '../../../recipes/screens';

export function Screens({ now }: { now: number }): ReactElement[] {
  return Object.entries(SCREENS).map(([name, screen]) => (
    <section key={name} id={name}>
      {screen(now)}
    </section>
  ));
}
