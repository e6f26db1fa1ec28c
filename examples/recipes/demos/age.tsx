import type { ReactElement } from 'react';
import { Age } from '../age';

export function Demo(): ReactElement {
  return <Age bornOn="1990-10-15" />;
}
