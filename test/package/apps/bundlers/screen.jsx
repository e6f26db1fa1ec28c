'use client';

import { useState } from 'react';
import { DateProvider, FormattedDate, RelativeTime, useFormatter } from 'react-dateline';
import { OrdersScreen } from './recipes/orders-screen.tsx';

function Probe() {
  const formatter = useFormatter();
  const [text, setText] = useState('Try');
  const tryAll = () =>
    setText(
      [
        formatter.relative('2026-10-14'),
        formatter.date('2026-10-14', '%F'),
        formatter.ordinal(2),
      ].join('|'),
    );
  return (
    <button id="probe" onClick={tryAll}>
      {text}
    </button>
  );
}

const onError = ({ message }) => (globalThis.reports ??= []).push(message);

export function Screen() {
  return (
    <main className="recipe">
      <OrdersScreen />
      <DateProvider now="2026-10-17T12:00Z" timeZone="UTC" onError={onError}>
        <p id="kept">
          <FormattedDate value="2026-10-16" />, <RelativeTime value="2026-10-16" />
        </p>
        <Probe />
      </DateProvider>
    </main>
  );
}
