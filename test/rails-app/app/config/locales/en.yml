en:
  date:
    abbr_month_names: [~, Jan., Feb., March, April, May, June, July, Aug., Sept., Oct., Nov., Dec.]
    formats: &date_formats
      short: '%b %-d'
      heading: '%A, %B %-d'
      link: :'date.formats.long'
      nested:
        inner: '%y/%m'
      words: soon
      empty: ''
      with_day: '%B %{day}, %Y'
  time:
    am: a.m.
    pm: p.m.
    formats:
      <<: *date_formats
      short: 'the first of two'
      short: '%b %-d, %-l:%M %P'
      clock: '%Hh%M'
