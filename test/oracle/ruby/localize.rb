# Prints what I18n.l gives for each locale in the JSON file named on the command line.
require 'active_support/all'
require 'i18n'
require 'json'

locales = JSON.parse(File.read(ARGV.fetch(0), encoding: 'UTF-8'))
I18n.available_locales = locales.keys
locales.each { |tag, data| I18n.backend.store_translations(tag, data) }

# Every month and every weekday, before and after noon, with days of one and two digits.
times = (1..12).map { |n| Time.find_zone('America/New_York').local(2013, n, 1, n * 2 - 1, 5, 9) }
times += times.map { |time| time + 20.days }
raise 'a weekday is missing' unless times.map(&:wday).uniq.size == 7

rows = locales.flat_map do |tag, data|
  %w[default short long].product(times).flat_map do |name, time|
    { 'date' => time.to_date, 'time' => time }.filter_map do |kind, value|
      next unless data.dig(kind, 'formats', name)

      [tag, kind, name, value.iso8601, I18n.l(value, format: name.to_sym, locale: tag)]
    end
  end
end
puts JSON.generate(rows)
