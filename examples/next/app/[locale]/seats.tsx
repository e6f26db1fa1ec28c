'use client';

import { useFormatter, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormatter as useDates } from 'react-dateline/mini';

export function Seats({ count, since }: { count: number; since: string }): ReactElement {
  const [t, numbers, dates] = [useTranslations(), useFormatter(), useDates()];
  // A calendar date is the same in every zone, so this text needs no correction before the paint.
  const day = dates.date(since, 'medium');
  return <span id="seats">{t('seats', { count: numbers.number(count), day })}</span>;
}
