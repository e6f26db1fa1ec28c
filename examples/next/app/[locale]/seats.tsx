'use client';

import { useFormatter, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormatter as useDates } from 'react-dateline';

export function Seats({ count, since }: { count: number; since: string }): ReactElement {
  const [t, numbers, dates] = [useTranslations(), useFormatter(), useDates()];
  return (
    <span id="seats">{t('seats', { count: numbers.number(count), day: dates.date(since) })}</span>
  );
}
