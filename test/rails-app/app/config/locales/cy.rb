{ cy: { date: { formats: { long: ->(date, **) { "#{date.day}fed %B" } } } } }
