// What Hermes lacks, by its documentation.
delete Intl.RelativeTimeFormat;
delete Intl.ListFormat;
delete Intl.PluralRules;
delete Intl.Locale;
delete Intl.DateTimeFormat.prototype.formatRange;
