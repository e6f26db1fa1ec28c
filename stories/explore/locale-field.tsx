import { type ReactElement, useId } from 'react';
import { chooseTag, hasIntlData } from '../../src/core/locale/tag';

/** Says why the kit cannot print in a locale. It returns `undefined` if it can, and for no locale. */
export function findLocaleProblem(locale: string): string | undefined {
  if (locale === '' || locale === 'auto') return undefined;
  const tag = chooseTag(locale);
  if (!tag) return `"${locale}" is not a locale tag.`;
  // The kit reports no error for these. It falls back to English.
  return hasIntlData(tag) ? undefined : `This browser has no language "${locale}".`;
}

export function LocaleField({
  value,
  onChange,
}: {
  value: string;
  onChange: (value: string) => void;
}): ReactElement {
  const problem = findLocaleProblem(value);
  const messageId = useId();
  return (
    <>
      <label>
        Locale
        <input
          type="text"
          placeholder="The toolbar's, or any tag"
          spellCheck={false}
          autoCapitalize="none"
          aria-invalid={Boolean(problem)}
          aria-describedby={messageId}
          value={value}
          onChange={({ target }) => onChange(target.value.trim())}
        />
      </label>
      <p id={messageId} className="problem danger" aria-live="polite">
        {problem && `${problem} The toolbar's is used. Try ko or pt-BR.`}
      </p>
    </>
  );
}
