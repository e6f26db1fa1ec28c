import { headers } from 'next/headers';
import { use } from 'react';
import { createStaticComponents } from 'react-dateline/static';
import { Screen } from '../screen.jsx';

function useRequestSettings() {
  return { locale: use(headers()).get('accept-language') };
}

const dates = createStaticComponents(useRequestSettings);

export default function Page() {
  return (
    <>
      <dates.FormattedDate id="server" value="2026-10-16" format="long" />
      <Screen />
    </>
  );
}
