cy:
  date:
    month_names: [~, Ionawr, Chwefror, Mawrth, Ebrill, Mai, Mehefin, Gorffennaf, Awst, Medi, Hydref, Tachwedd, Rhagfyr]
    abbr_month_names: :'date.month_names'
de_moo:
  date:
    abbr_day_names: [Muh0, Muh1, Muh2, Muh3, Muh4, Muh5, Muh6]
    formats:
      short: '%a %-d'
