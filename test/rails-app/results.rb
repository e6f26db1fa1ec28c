# Run inside the app: what Rails prints for every format, in every locale.
times = (1..12).map { |n| Time.zone.local(2013, n, n * 2 + 1, n * 2 - 1, 5, 9) }
shared = %w[default short long heading link nested.inner words empty]

rows = I18n.available_locales.product(times).flat_map do |locale, time|
  { 'date' => [time.to_date, shared, Date], 'dateTime' => [time, shared + ['clock'], Time] }.flat_map do |table, (value, names, type)|
    from_i18n = names.map { |name| [name, I18n.l(value, format: name.to_sym, locale: locale)] }
    others = (type::DATE_FORMATS.keys.map(&:to_s) - names).map { |name| [name, value.to_formatted_s(name.to_sym)] }
    (from_i18n + others).map { |name, text| [locale, table, name, value.iso8601, text] }
  end
end
puts JSON.generate(rows)
