Date::DATE_FORMATS[:month_and_year] = '%B %Y'
Date::DATE_FORMATS[:unknown] = 'some day'
Time::DATE_FORMATS[:stamp] = '%a, %b %-d, %-l:%M%P %Z'
Time::DATE_FORMATS[:kitchen] = '%-l:%M%p'
Time::DATE_FORMATS[:quarter] = ->(time) { "Q#{(time.month + 2) / 3}" }
