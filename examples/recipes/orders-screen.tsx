import { type ReactElement, useState } from 'react';
import { useStore } from 'zustand';
import { type Order, OrderTable, toastFor, toCsv, toCsvUrl } from './orders';
import { store, type User } from './user-store';
import './form.css';

const SAMPLE_ORDERS: Order[] = [
  { id: 1041, placedAt: '2026-10-16T09:05:00Z' },
  { id: 1042, placedAt: '2026-10-16T22:40:00Z' },
];

const CHOICES: Record<keyof User, string[]> = {
  language: ['en-US', 'de', 'ja', 'ar-EG'],
  zone: ['America/New_York', 'Europe/Berlin', 'Asia/Tokyo'],
};

/** The table, with a form for the user's settings and a button that exports it. */
export function OrdersScreen({ orders = SAMPLE_ORDERS }: { orders?: Order[] }): ReactElement {
  const user = useStore(store);
  const [exported, setExported] = useState<{ toast: string; csv: string }>();
  return (
    <>
      <div className="panel">
        {(Object.keys(CHOICES) as (keyof User)[]).map((name) => (
          <label key={name}>
            {name}
            <select
              name={name}
              value={user[name]}
              onChange={({ target }) => store.setState({ [name]: target.value })}
            >
              {CHOICES[name].map((choice) => (
                <option key={choice}>{choice}</option>
              ))}
            </select>
          </label>
        ))}
        <button onClick={() => setExported({ toast: toastFor(orders), csv: toCsv(orders) })}>
          Export
        </button>
      </div>
      <OrderTable orders={orders} />
      <div role="status">{exported && <p className="toast">{exported.toast}</p>}</div>
      {exported?.csv && (
        <>
          <pre className="csv">{exported.csv}</pre>
          <a download="orders.csv" href={toCsvUrl(exported.csv)}>
            orders.csv
          </a>
        </>
      )}
    </>
  );
}
