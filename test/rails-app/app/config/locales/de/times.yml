de:
  time:
    formats:
      default: '%A, %d. %B %Y, %H:%M Uhr'
      clock: '%H.%M Uhr'
  datetime:
    distance_in_words:
      about_x_hours:
        one: etwa eine Stunde
        other: etwa %{count} Stunden
