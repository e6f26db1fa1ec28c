# Rails 8.1 has these words in English, and two more locales have no phrases of their own.
Rails.application.config.after_initialize do
  I18n.available_locales += %i[br fil]
  I18n.backend.eager_load!
  I18n.backend.store_translations(:en, datetime: { relative: { past: '%{time} back', future: 'in %{time}' } })
end
