// Properties that only the kit's own code reads and writes. An app's minifier cannot know that, so the
// build shortens them. Listing a new property is optional. test/api/private-properties.test.js fails
// for a name that is also part of the public types, of a pre-paint mark or of another library's objects.
export const PRIVATE_PROPERTIES = `
  absoluteOnly addTo allows appOptions appRef assumed assumedZone attributes builtIn byOffset
  caches calendarOf checks choice client colons comparison compileCustom compiled compilePattern
  correct counting counts custom dayKey defaultTag definition direct endedAt endHydration endsAt
  epochDay errors findRule findSwap findWeekStart fixForMissing flags followClock formatFunction
  formatted formatters formatWith hasCalledOnEnd hasChosenUnits hasEnded hasGivenUnits hasRun
  hintFor how html inner input instants inWords isCorrected isCountdown isDateOnly isDevice
  isDigitsOnly isHidden isHydrating isInOnePeriod isNegative isPresent isShorterThan
  isStillHydrating isTimer joined keptZeroUnits lastIncluded layers lengthOfMonths limitOf
  maxAdjacentUnits maxNonZeroUnits maxWaitFor monthsIn namesZones needsUtcLabel offsetAt
  onVisibilityChange ownInstant ownProps partial pieces preferred presets printWording readLoosely
  realName refFor refresh refusesBareText rerender resolveLocale rounded rule run schedule scheme
  served server serverClock settings sharedFormat shown shownFields shows showsTime since
  sources spacing step supportedTag textFunction textOnly textsAt through timeBetween times
  timestamp titleZoneTrace toNearestLimit toNearestMonth unclamped until usesClock
  usesViewerLocale usesViewerZone validFrom validUntil valueProp viewer viewerDecides wallClock
  wholeCounts words wordWidth wrap zones zoneTrace
`
  .trim()
  .split(/\s+/);

/** The properties whose own names are short. No private property may be given one of these. */
export const SHORT_PROPERTIES = ['am', 'as', 'at', 'id', 'pm', 't', 'to'];
