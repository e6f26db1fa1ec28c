# A backend that raises for a missing key even when it is given a default, and for one key that is there.
I18n::Backend::Simple.prepend(Module.new do
  def translate(locale, key, options = {})
    raise 'broken on purpose' if locale == :en && key.to_s == 'date.formats.heading'

    result = catch(:exception) { super }
    raise I18n::MissingInterpolationArgument.new(key, options, locale) if result.nil? || result.is_a?(I18n::MissingTranslation)

    result
  end
end)
