de:
  date:
    day_names: [Sonntag, Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag]
    abbr_day_names: [So, Mo, Di, Mi, Do, Fr, Sa]
    month_names: &months [~, Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
    abbr_month_names: *months
    formats:
      default: '%d.%m.%Y'
      short: '%e. %b'
      long: '%e. %B %Y'
de-AT:
  date:
    month_names: [~, Jänner, Feber, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
