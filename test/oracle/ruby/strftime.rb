# Every directive with every flag and width, on awkward instants.
times = [
  ['UTC', Time.utc(2013, 11, 3, 0, 0, 0)],                                # midnight
  ['UTC', Time.utc(2016, 1, 3, 12, 0, 0)],                                # noon, in week 53 of 2015
  ['-05:00', Time.new(2008, 12, 29, 23, 59, Rational('59.999999999'), '-05:00')], # week 1 of 2009
  ['+05:45', Time.new(2024, 2, 29, 4, 5, Rational('6.000123456'), '+05:45')],
  ['-00:30', Time.new(1969, 12, 31, 13, 7, Rational('9.25'), '-00:30')],
  ['-04:56:02', Time.new(1850, 7, 4, 1, 2, 3, '-04:56:02')],
  ['+14:00', Time.new(2012, 12, 31, 11, 59, 59, '+14:00')],               # day 366
  ['UTC', Time.utc(33, 4, 3, 15, 0, 0)],
  ['UTC', Time.utc(-33, 1, 1, 9, 30, 0)],
  ['+00:00', Time.new(12_345, 6, 7, 8, 9, 10, '+00:00')]
]

conversions = [*'a'..'z', *'A'..'Z', '%', '+', ':z', '::z', ':::z'] - ['o']
flags = ['', '-', '_', '0', '^', '#', '^#', '-0', '0-', '_0', '0_', '-_', '_-', '^_']
widths = ['', '1', '3', '12', '30']
patterns = conversions.product(flags, widths).map { |c, flag, width| "%#{flag}#{width}#{c}" }
patterns += (conversions - ['%', '+', 'Q', 'Z']).product(%w[E O 5E -O]).map { |c, mod| "%#{mod}#{c}" }
patterns += ['%::::z', '%:d', '%5-d', '%:10z', '%EEy', '%E5y', '%%Y', '%%%Y', 'é %Y年 <b>']
# A bare %E or %O is an error in Ruby.
patterns.reject! { |pattern| pattern.match?(/\A%[^a-zA-Z]*[EO]\z/) }

# %Q and %+ are DateTime's. It names UTC "+00:00", and Time gives an offset no name at all, so names
# are asked for in UTC only; the zones file covers the rest. nil means that Ruby has no answer.
def ask(time, pattern)
  return if pattern.end_with?('Z', '+') && !time.utc?
  return time.strftime(pattern) unless pattern.end_with?('Q', '+')

  fields = [time.year, time.mon, time.day, time.hour, time.min, time.sec + time.subsec]
  moment = DateTime.new(*fields, Rational(time.utc_offset, 86_400), Date::GREGORIAN)
  return moment.strftime(pattern) if pattern.end_with?('Q')

  # A width would count the longer name.
  moment.strftime(pattern).sub('+00:00', 'UTC') unless pattern.end_with?('30+')
end

write 'strftime',
      times: times.map { |zone, time| [iso(time), zone] },
      results: patterns.map { |pattern| [pattern, *times.map { |_, time| ask(time, pattern) }] }
