import { notFound } from 'next/navigation';

export default function WithdrawnPost(): never {
  notFound();
}
