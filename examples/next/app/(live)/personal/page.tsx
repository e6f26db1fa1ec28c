import type { ReactElement } from 'react';
import { Releases } from '../../releases';

export default function PersonalPage(): ReactElement {
  return (
    <main>
      <h1>Releases, in your zone from the first byte</h1>
      <Releases />
    </main>
  );
}
