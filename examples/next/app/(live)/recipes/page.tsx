import { connection } from 'next/server';
import type { ReactElement } from 'react';
import { Screens } from './screens';

async function timeOfRequest(): Promise<number> {
  await connection();
  return Date.now();
}

export default async function RecipesPage(): Promise<ReactElement> {
  return (
    <main>
      <h1>Recipes</h1>
      <Screens now={await timeOfRequest()} />
    </main>
  );
}
