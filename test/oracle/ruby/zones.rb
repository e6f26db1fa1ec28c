# Every Rails zone in winter, in summer, and on both sides of its transitions in three years.
rows = ActiveSupport::TimeZone::MAPPING.values.uniq.sort.map do |name|
  zone = ActiveSupport::TimeZone[name]
  seconds = [2007, 2013, 2023].flat_map do |year|
    changes = zone.tzinfo.transitions_up_to(Time.utc(year + 1), Time.utc(year)).map { |t| t.at.to_i }
    [Time.utc(year, 1, 15).to_i, Time.utc(year, 7, 15).to_i, *changes.flat_map { |at| [at - 1, at] }]
  end
  [name, seconds.map { |at| [at, zone.at(at).strftime('%F %T %::z'), zone.at(at).strftime('%Z')] }]
end

write 'zones', names: ActiveSupport::TimeZone::MAPPING.to_a, zones: rows
