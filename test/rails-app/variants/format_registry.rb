# The interface of the registries on Rails' main branch, put over this Rails' formats.
{ DateFormats: Date, TimeFormats: Time }.each do |name, type|
  registry = ActiveSupport.const_set(name, Module.new)
  registry.const_set(:DEPRECATED_LIST, type::DATE_FORMATS)
  list = { registered: '%Y/%j' }
  registry.define_singleton_method(:list) { list }
  registry.define_singleton_method(:lookup) { |key| list.fetch(key) { registry::DEPRECATED_LIST[key] } }

  type.send(:remove_const, :DATE_FORMATS)
end
