# %Z for every zone and link of the tz database, in winter and in summer.
times = [2020, 2024].flat_map { |year| [Time.utc(year, 1, 15), Time.utc(year, 7, 15)] }
# Factory stands for a zone that has not been set, and no Intl has it.
names = TZInfo::Timezone.all_identifiers.sort - ['Factory']
rows = names.map { |name| [name, *times.map { |time| time.in_time_zone(name).strftime('%Z') }] }

write 'abbreviations', instants: times.map(&:iso8601), zones: rows
