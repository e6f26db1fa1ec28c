# ActionView's words on both sides of each of its boundaries, in English and in Polish.
require 'action_view'
I18n.load_path << File.join(Gem.loaded_specs['actionview'].full_gem_path, 'lib/action_view/locale/en.yml')
I18n.available_locales = %i[en pl]
I18n.backend.class.include I18n::Backend::Pluralization

POLISH_UNITS = {
  seconds: %w[sekunda sekundy sekund], minutes: %w[minuta minuty minut], hours: %w[godzina godziny godzin],
  days: %w[dzień doby dni], months: %w[miesiąc miesiące miesięcy], years: %w[rok lata lat]
}.freeze
# Not good Polish: each form only has to differ from the others.
polish = %w[less_than_x_seconds less_than_x_minutes x_minutes about_x_hours x_days about_x_months x_months
            about_x_years over_x_years almost_x_years].to_h do |key|
  before, unit = key.split(/_?x_/)
  one, few, many = POLISH_UNITS[unit.to_sym].map { |word| "#{before} %{count} #{word}".strip }
  [key, { one: one, few: few, many: many, other: 'never used' }]
end.merge('half_a_minute' => 'pół minuty')
rule = lambda do |n|
  next :one if n == 1

  (2..4).cover?(n % 10) && !(12..14).cover?(n % 100) ? :few : :many
end
I18n.backend.reload!
I18n.backend.store_translations(:pl, datetime: { distance_in_words: polish }, i18n: { plural: { rule: rule } })

helper = Object.new.extend(ActionView::Helpers::DateHelper)
words = ->(from, to, options) { helper.distance_of_time_in_words(from, to, options) }

# Bisects for the millisecond at which the words change, from a present in and around leap years.
rows = %w[2024-02-29T12:00:00Z 2023-03-01T00:00:00Z 2101-01-15T08:00:00Z].flat_map do |text|
  now = Time.iso8601(text)
  [-1, 1].product([false, true]).flat_map do |direction, include_seconds|
    at = ->(ms) { now + Rational(direction * ms, 1000) }
    say = ->(ms, locale = :en) { words.call(at.call(ms), now, include_seconds: include_seconds, locale: locale) }
    limit = (include_seconds ? 3.minutes : 66.months).to_i * 1000
    edges = [0]
    edges << (edges.last..limit).bsearch { |ms| say.call(ms) != say.call(edges.last) } while edges.last
    # Below a year the calendar has no say, so one present is enough.
    edges = edges.compact.drop(1).select { |ms| text.start_with?('2024') || ms > 364.days.to_i * 1000 }
    edges.flat_map { |ms| [ms - 1, ms] }.map do |ms|
      [text, direction * ms, include_seconds, say.call(ms), say.call(ms, :pl)]
    end
  end
end

write 'time-ago', polish: polish.to_a, distances: rows
