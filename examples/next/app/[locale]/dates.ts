import { useLocale } from 'next-intl';
import { createStaticComponents } from 'react-dateline/static';

const useSettings = (): { locale: string } => ({ locale: useLocale() });

/** One set for every language. */
export const dates = createStaticComponents(useSettings, { prePaint: true });
