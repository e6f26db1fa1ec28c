require 'rails'
require 'action_controller/railtie'
require 'action_view/railtie'

module Diary
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.secret_key_base = 'only for tests'
    config.logger = Logger.new(nil)
    config.time_zone = 'Eastern Time (US & Canada)'
    config.i18n.load_path += Dir[root.join('config/locales/de/*.yml')].sort
    config.i18n.available_locales = %i[en de de-AT de_moo cy]
    config.i18n.default_locale = :de
    config.i18n.fallbacks = [:en]
  end
end
