import type { ReactElement } from 'react';
import { OrdersScreen } from '../orders-screen';

export function Demo(): ReactElement {
  return <OrdersScreen />;
}
