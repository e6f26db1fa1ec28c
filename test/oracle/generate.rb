# Asks Ruby and ActiveSupport for the results that the tests beside this file expect.
# Run it with `npm run oracle`.
require 'active_support/all'
require 'json'

# One row to a line, so that a change shows in a diff.
def write(name, data)
  sections = data.map do |key, rows|
    "#{JSON.generate(key)}: [\n#{rows.map { |row| JSON.generate(row) }.join(",\n")}\n]"
  end
  File.write(File.join(__dir__, 'expected', "#{name}.json"), "{\n#{sections.join(",\n")}\n}\n")
end

def iso(time)
  time.getutc.strftime('%FT%T.%9NZ')
end

%w[strftime zones abbreviations rails_formats strptime time_ago].each { |part| require_relative "ruby/#{part}" }
