import type { ReactElement } from 'react';
import { DateProvider, FormattedDateTime } from 'react-dateline';
import { useStore } from 'zustand';
import { dates, select, store } from './user-store';
import './orders.css';

export interface Order {
  id: number;
  placedAt: string | null;
}

export function toCsv(orders: Order[]): string {
  return orders.map(({ id, placedAt }) => `${id},"${dates.dateTime(placedAt)}"`).join('\n');
}

/** Returns a link to the file. Excel reads it as UTF-8 only if it starts with a byte order mark. */
export function toCsvUrl(csv: string): string {
  return `data:text/csv;charset=utf-8,${encodeURIComponent(`\uFEFF${csv}`)}`;
}

export function toastFor(orders: Order[]): string {
  const last = orders.at(-1);
  if (!last) return 'There are no orders to export';
  const placed = dates.dateTime(last.placedAt);
  return `Exported up to order ${last.id}${placed && `, ${placed}`}`;
}

export function OrderTable({ orders }: { orders: Order[] }): ReactElement {
  return (
    <DateProvider {...select(useStore(store))}>
      <table className="orders">
        <tbody>
          {orders.map(({ id, placedAt }) => (
            <tr key={id}>
              <th scope="row">{id}</th>
              <td>
                <FormattedDateTime value={placedAt} fallback="Not placed" dir="auto" />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </DateProvider>
  );
}
