# Prints a Rails app's date settings as JSON, for <DateProvider {...settings}>:
#
#   RAILS_ENV=production bin/rails runner node_modules/react-dateline/rails/export.rb > dates.json
#
# Name locales after the script, as in `export.rb en de`, to export only those.
# Every value is asked of I18n, so files are merged and fallbacks followed as in the app itself.
require 'json'

module ReactDateline
  class Export
    # What Rails' own lambdas print. The kit's built-in iso8601 is the same as Rails'.
    RFC_2822 = '%a, %d %b %Y %H:%M:%S %z'.freeze
    RAILS_LAMBDAS = {
      'Date' => { long_ordinal: '%B %o, %Y', iso8601: '%F' },
      'Time' => { long_ordinal: '%B %o, %Y %H:%M', rfc822: RFC_2822, rfc2822: RFC_2822, iso8601: nil }
    }.freeze
    NAME_LISTS = {
      months: ['month_names', 12], shortMonths: ['abbr_month_names', 12],
      weekdays: ['day_names', 7], shortWeekdays: ['abbr_day_names', 7]
    }.freeze
    BUILT_IN_NAMES = %w[default short medium long full iso8601].freeze
    INTERPOLATION = /%\{\w+\}|%<\w+>/.freeze
    DATE_DIRECTIVE = /%[-_0^#]*\d*[EO]?[YCymdejuwGgVUWsQBbhAaoDxFvc+]/.freeze
    MAX_LINKS = 32

    # Stands for the value of a key that raised.
    Failure = Struct.new(:message)

    def initialize(asked)
      available = I18n.available_locales.map(&:to_s).sort
      unknown = asked - available
      abort "react-dateline: #{unknown.join(', ')} is not a locale of this app. Use some of: #{available.join(', ')}." if unknown.any?
      @locales = (asked.empty? ? available : asked).map(&:to_sym)
      @complaints = []
    end

    def settings
      unless Rails.env.production?
        complain("This is the #{Rails.env} environment. Fallbacks or formats that only production.rb sets are missing: run with RAILS_ENV=production.")
      end
      {
        locale: (@locales.include?(I18n.default_locale) ? I18n.default_locale : @locales.first).to_s,
        timeZone: zone,
        formats: tables(date_formats(Date), date_formats(Time)),
        locales: @locales.to_h { |locale| [locale, locale_settings(locale)] }
      }
    end

    private

    def zone
      Time.zone ? Time.zone.tzinfo.name : 'UTC'
    end

    def tables(dates, times)
      clocks = times.reject { |name, format| BUILT_IN_NAMES.include?(name) || shows_date?(format) }
      { date: dates, time: clocks, dateTime: times }
    end

    def shows_date?(format)
      pattern = format.is_a?(Hash) ? format[:pattern] : format
      pattern.to_s.gsub('%%', '').match?(DATE_DIRECTIVE)
    end

    def date_formats(type)
      default = type == Date ? '%F' : "%F %T #{zone.end_with?('UTC') ? '%Z' : '%z'}"
      { default: default }.merge(registered_formats(type)).each_with_object({}) do |(name, given), formats|
        is_known = from_rails?(given) && RAILS_LAMBDAS[type.name].key?(name)
        pattern = is_known ? RAILS_LAMBDAS[type.name][name] : given
        format = pattern && convert(pattern, "#{type}::DATE_FORMATS[:#{name}]")
        # These are English in every locale. "und" is the one that no locale file gives names to.
        format = { pattern: format, locale: 'und' } if format.is_a?(String)
        format[:timeZone] = 'UTC' if type == Time && name == :db && format&.key?(:pattern)
        formats[name.to_s] = format if format
      end
    end

    # After 8.1, Rails keeps its formats in a registry, and warns of any use of DATE_FORMATS.
    def registered_formats(type)
      name = "#{type}Formats"
      return type::DATE_FORMATS unless ActiveSupport.const_defined?(name, false)

      registry = ActiveSupport.const_get(name)
      added_the_old_way = registry.const_defined?(:DEPRECATED_LIST, false) ? registry::DEPRECATED_LIST.keys : []
      (registry.list.keys | added_the_old_way).to_h { |key| [key, registry.lookup(key)] }
    end

    def from_rails?(format)
      file = format.respond_to?(:source_location) && format.source_location&.first
      file && file.include?('/lib/active_support/')
    end

    # The kit's form of a format, or nil for one that is left out.
    def convert(format, key)
      if format.is_a?(Failure)
        { error: format.message }
      elsif format.respond_to?(:call)
        { error: complain("#{key} is a lambda, which JSON cannot carry. Write it as a function in formats.") }
      elsif !format.is_a?(String)
        nil
      elsif (slot = format.gsub('%%', '')[INTERPOLATION])
        { error: complain("#{key} has #{slot}, which only I18n can fill in. Use a directive such as %o, or a function.") }
      else
        format.include?('%') ? format : { text: format }
      end
    end

    def complain(message)
      # Not Kernel#warn, which an app can silence.
      $stderr.puts "react-dateline: #{message}" unless @complaints.include?(message)
      @complaints << message
      message
    end

    def locale_settings(locale)
      formats = tables(locale_formats(locale, 'date'), locale_formats(locale, 'time'))
      { formats: formats, names: names(locale), rails: phrases(locale) }.compact
    end

    def locale_formats(locale, type)
      keys_under(locale, "#{type}.formats").to_h do |name|
        key = "#{type}.formats.#{name}"
        [name, convert(translate(locale, key), "#{locale}.#{key}")]
      end.compact
    end

    def names(locale)
      lists = NAME_LISTS.transform_values do |(key, count)|
        given = translate(locale, "date.#{key}")
        # Rails counts months from 1.
        list = given.is_a?(Array) ? given[count == 12 ? 1 : 0, count] : nil
        next list if list&.size == count && list.all?(String)

        problem = given.respond_to?(:call) ? 'is a lambda' : "is not #{count} names"
        complain("#{locale}.date.#{key} #{problem}, so the language's own names are used.") if given && !given.is_a?(Failure)
        nil
      end
      periods = %w[am pm].map { |half| translate(locale, "time.#{half}") }
      lists.merge(dayPeriods: periods.all?(String) ? periods : nil).compact
    end

    def phrases(locale)
      fallbacks = {}
      sections = { distanceInWords: 'distance_in_words', relative: 'relative' }.transform_values do |section|
        keys = keys_under(locale, "datetime.#{section}").map { |key| key.split('.').first }.uniq
        found = keys.to_h { |key| [key, phrase(locale, "datetime.#{section}.#{key}")] }.compact
        found.each_key { |key| fallbacks[key] = source_of(locale, "datetime.#{section}.#{key}") }
        found
      end
      sections[:fallbacks] = fallbacks.reject { |_, source| source == locale }
      sections.reject { |_, phrases| phrases.empty? }.presence
    end

    # The locale that a key's text comes from. Its plural forms, and the words around it, are that one's.
    def source_of(locale, key)
      chain_of(locale).find { |each| exists?(each, key, fallback: false) } || locale
    end

    def chain_of(locale)
      chain = I18n.respond_to?(:fallbacks) ? I18n.fallbacks[locale] : [locale]
      chain.select { |each| I18n.locale_available?(each) }
    end

    def exists?(locale, key, **options)
      I18n.exists?(key, locale, **options)
    rescue StandardError
      false
    end

    def phrase(locale, key)
      given = translate(locale, key)
      complain("#{locale}.#{key} is a lambda, so Rails' English is used.") if given.respond_to?(:call)
      return given if given.is_a?(String)

      given.select { |_, form| form.is_a?(String) } if given.is_a?(Hash)
    end

    # The dotted keys below one, in a locale and in those that it falls back to.
    def keys_under(locale, key)
      chain_of(locale).flat_map { |each| flatten(translate(each, key)) }.uniq
    end

    def flatten(section)
      return [] unless section.is_a?(Hash)

      section.flat_map { |key, value| value.is_a?(Hash) ? flatten(value).map { |inner| "#{key}.#{inner}" } : key.to_s }
    end

    # What I18n.t gives, except that a lambda is not called. That leaves symbols to be followed here.
    def translate(locale, key, links = 0)
      parts = key.to_s.split('.')
      value = nil
      parts.each_index do |index|
        value = look_up(locale, parts[0..index].join('.'), is_wanted: index == parts.size - 1)
        next unless value.is_a?(Symbol)

        return links < MAX_LINKS ? translate(locale, [value, *parts.drop(index + 1)].join('.'), links + 1) : nil
      end
      value
    end

    # Some backends raise for a key that is only missing. That, or a key on the way to another, is no loss.
    def look_up(locale, key, is_wanted:)
      I18n.t(key, locale: locale, resolve: false, default: nil)
    rescue StandardError => e
      return unless is_wanted && exists?(locale, key)

      Failure.new(complain("#{locale}.#{key} could not be read (#{e.class}: #{e.message.lines.first&.strip}). Correct it, and export again."))
    end
  end
end

puts JSON.pretty_generate(ReactDateline::Export.new(ARGV).settings)
