import { DateProvider, FormattedTime, PrePaint, RelativeTime } from 'react-dateline';

export function Published({ at }: { at: string }) {
  return (
    <DateProvider locale="en-GB" ssr={{ relativeTime: 'absolute' }}>
      <PrePaint>
        <RelativeTime value={at} />, <FormattedTime value={at} format="%H:%M" />
      </PrePaint>
    </DateProvider>
  );
}
