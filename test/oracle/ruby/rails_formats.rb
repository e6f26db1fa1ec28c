# Every named format. The names come from ActiveSupport's own tables, and from its methods.
def to_s_formats(value, names)
  names.to_h { |name| [name, value.to_s(name)] }
end

dates = %w[2013-11-03 2001-02-21 2022-12-22 0033-04-13 1872-12-31 1873-01-01 1912-07-29 1912-07-30
           1926-12-24 1926-12-25 1989-01-07 1989-01-08 2019-04-30 2019-05-01].map do |text|
  date = Date.iso8601(text, Date::GREGORIAN)
  # Rails 8 adds rfc2822, with the pattern of rfc822.
  [text, to_s_formats(date, [:default, *Date::DATE_FORMATS.keys]).merge(jisx0301: date.jisx0301, rfc2822: date.to_s(:rfc822))]
end

instants = [Time.utc(2013, 11, 3, 19, 22, Rational('18.123456789')), Time.utc(2019, 4, 30, 20),
            Time.utc(1969, 7, 21, 2, 56, 15), Time.utc(2024, 1, 1, 0, 0, 1)]
zones = ['UTC', 'Eastern Time (US & Canada)', 'London', 'Kathmandu', 'Tokyo', 'Newfoundland']
times = zones.product(instants).map do |zone, instant|
  time = instant.in_time_zone(zone)
  methods = %i[rfc2822 httpdate xmlschema asctime].to_h { |name| [name, time.public_send(name)] }
  named = to_s_formats(time, [:default, *Time::DATE_FORMATS.keys])
  [iso(instant), zone, named.merge(methods, jisx0301: time.to_datetime.jisx0301)]
end

write 'rails-formats', dates: dates, times: times
