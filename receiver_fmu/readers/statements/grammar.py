"""Every form of statement: a subject, perhaps a tag such as "(deg S)", a link, and a value."""

SIDE = "north|south|east|west"
NUMBER = r"\d+(?:[.,]\d+)?(?:e[-+]?\d+)?"
BRACKETS = r"[(\[][^()[\]]*[)\]]"
SIXTIETHS = r"""[\s°º˚*:'′’´"″”-]|(?:deg|min|sec)\w*\.?|[dm](?![a-z])|(?<=m\d\d)s"""
ANGLE = (
    rf"(?:[nsew]\s?)?[-+−–]?\s?{NUMBER}(?:(?:{SIXTIETHS}){{1,4}}{NUMBER}){{0,2}}"
    rf"(?:{SIXTIETHS}){{0,4}}(?:[,;\s\"]{{0,3}}(?:{SIDE}|[nsewo])\b(?![./]\w))?(?:\s?{BRACKETS})?"
)
POSITION = rf"({ANGLE})\s?[,;/ ]\s?({ANGLE})"
_LEVEL = r"above (?:the )?(?:(?:mean )?sea level|ground(?: level)?)|a\.?m?\.?[sg]\.?l\b\.?|msl"
LENGTH = (
    r"([-+−]?(?:[1-9]\d?[ ,.'’]\d{3}(?!\d)|\d+)(?:[.,]\d+)?(?:e[-+]?\d+)?)"
    rf"(?:[\s,;\"(\[]{{0,3}}(km|cm|ft|feet|foot|m(?:et(?:er|re)s?|asl)?|')[)\]]?)?"
    rf"(?: (?:{_LEVEL}))?"
)
UTC = r"\b(?:utc|gmt)(?: ?[-+−] ?\d\d?(?:[.,]\d+|:?\d\d)?(?: ?h)?|\b)"
# A fixed offset cannot follow daylight saving.
_FIXED = r"(?!(?:(?!\b(?:no|not|without)\b)[^;])*\b(?:summer|dst|daylight))"
_ZONE = rf"[a-z]+/[a-z_/-]+(?:\+?\d+)?|{_FIXED}(?:[a-z ]{{0,30}}\({UTC}\)[\w ]*|(?:\w+ )?{UTC})"
_ZONE = rf"(?:{_ZONE})(?: (?:no|without) (?:dst|daylight saving))?"
_HOURS = r"[-+−]? ?\d\d?(?:[.,]\d+|:?\d\d)?(?: ?h(?:ours?)?)?"
_SITE_ZONE = rf"{_ZONE}|{_FIXED}(?:{_HOURS}|local(?: standard)?(?: time)?|unknown|[a-z]{{1,4}})"
_TIMES = "(?:logger )?(?:times?|clock)|(?:time ?)?stamps?|hours?|data|dates?(?: and times?)?"
_TIMES += "|time (?:reference|base|standard)"
_PERIOD = r"(?:interval|period|hour|(?:time ?)?step)s?"
_PLACE = r"\b(?:end|start|begin|cent(?:er|re)|mid)(?:n?ing|dle|point|e?d)?"
STAMP = (
    rf"{_PLACE}(?: of (?:the |each |its )?(?:[\w-]+ ){{0,2}}|[ -]){_PERIOD}|\binstant\w*"
    rf"|{_PERIOD}[ -]?{_PLACE}\b|(?:preceding|previous|following) (?:\S+ )?(?:{_PERIOD}|minutes)"
)
_STAMPS = "(?:time ?)?stamps?(?: convention)?|averaging(?: method)?"
_LEAD = r"(?:(?:hourly |averag\w+|means?|stamped|labell?ed|over|of|for|at|by|the),? ?){0,7}"
_CODE = r"(?:[-−]\d+|99+|88+|777+|[67]999)(?:\.\d+)?"  # any other number may be a count
_ANY_CODE = r"[-+−]?\d+(?:\.\d+)?"
_NO_VALUE = r"(?:missing|no[ -]?(?:data|value)|invalid|fill|error|gap|nan)(?: ?(?:value|data))?s?"
_TURN = (
    rf"\b(?:{SIDE}|[nsew]|(?:counter|anti)?[ -]?clockwise|c?cw|positive|negative)(?:wards?)?\b"
    r"|(?<![\w.])[-+]?\d+(?: ?(?:°|deg\w*))?"
)
BEARING = (
    rf"(?:(?:{_TURN}|\b(?:from|due|true|the|is|at|to|towards?|and|of|origin|zero|counts?|counted"
    r"|measured)\b)[\s,=:()]{0,3}){2,20}|\b(?:counter|anti)?[ -]?clockwise|\bc?cw\b"
)
TOWARDS = (
    r"(?:(?:where |the direction )?(?:the wind |it )?(?:is )?(?:blow|go)\w* )?\bto(?:wards?)?\b"
)
BEFORE = r"\b(?:before|without|excl\w*\.?|(?:does |do )?not incl\w*\.?|gross of) "
REFLECTION = (
    rf"(?:{BEFORE}|\b(?:after|net of|less|incl\w*\.?|with) )(?:the )?(?:refl(?:\b\.?|ection)|"
    r"(?:[a-z ]{3,30}(?:, | and )){0,6}(?:the )?(?:receiver\S{0,2} (?:absorp|refl)\w*"
    r"|absorpt(?:ance|ivity)))(?: loss\w*)?(?: and \w+)?|\babsorbed(?: by the receiver)?"
)
_YIELD = "(?:(?:field|optical|total|incident) )*(?:efficienc(?:y|ies)|eta|power|values|table|map)"

_SIDED = rf"(?:(?:{SIDE})\w* )?"
_ABOUT_ANGLE = rf"\W?\d|pos|neg|{SIDE}"
_ELEVATION = rf"elev(?:ation)?|alt(?:itude)?|el(?=:)|height(?= (?!.*ground|agl)(?:{_LEVEL}))"
_WIND_HEIGHT = r"(?:wind(?: speeds?| sensor)?|anemometer|mast)(?: (?:is |was )?measur\w+)? "
_WIND_HEIGHT += r"(?:height|at)|height of (?:the )?(?:wind|anemometer)\w*(?: \w+ment)?|anemometer"
_OTHER_CLOCK = r"(?:\w+ )?(?:solar|summer) time|utc|gmt|(?:local|follow).* (?<!no )(?:dst|daylight)"
_ROWS = "times?|values?|data|rows?|averages|means"
_CODED = r"(?: ?(?:code|marker|flag)s?|(?<=[ a]value)|(?= (?:is|are) \w+ed))"
_MARKS = rf"(?:{_ANY_CODE} (?:marks|means|denotes|indicates)|{_CODE} ?(?:=|is|for)) ?(?:an? )?"
_AZIMUTH = "(?:sun |solar )?az(?:imuth)?(?: angle)?s?(?: convention)?"
_ABOUT_BEARING = rf"(?:measured |count\w+ )?(?:from\b|(?:{_TURN})\W*(?:=|is|at)|\w*clockwise)"

# The fact, its subjects, its values, and how a value begins that must be followed or refused.
_FORMS = (
    ("position", r"lat\w*\W{1,3}(?:lon\w*|lng)|coordinates|position|location", POSITION, ""),
    ("latitude", f"{_SIDED}(?:latitude|lat)", ANGLE, _ABOUT_ANGLE),
    ("longitude", f"{_SIDED}(?:longitude|long?|lng)", ANGLE, _ABOUT_ANGLE),
    ("elevation", _ELEVATION, LENGTH, r"\d"),
    ("wind_height", f"{_WIND_HEIGHT}|measurement height", LENGTH, ""),
    ("seconds zone", "utc offset seconds", r"[-+]?\d+", "."),
    ("local zone", "local time ?zone", _SITE_ZONE, ""),
    ("site zone", "time ?zone|tz(?:one)?|utc offset", _SITE_ZONE, "."),
    ("clock zone", _TIMES, f"{_ZONE}|(?-i:[A-Z]{{1,3}}T)", _OTHER_CLOCK),
    ("clock zone", "daylight savings?(?: time)?|dst", "(?!)", r"(?:yes|true|applied|observed)\b"),
    ("stamp", _STAMPS, f"{_LEAD}(?:{STAMP}|{_PLACE})", f"{_LEAD}{_PLACE} of"),
    ("stamp", _ROWS, f"{_LEAD}(?:{STAMP})", ""),
    ("stamp", "", rf"{_LEAD}(?=.*\b(?:interval|step|hour|period.\w+ing))(?:{STAMP})", ""),
    ("code", _NO_VALUE + _CODED, f"{_ANY_CODE}(?:(?:, | or | and ){_ANY_CODE})*", ""),
    ("code", _NO_VALUE, rf"\(?{_CODE}(?:(?:, | or | and ){_CODE})*", ""),
    ("code", "", _MARKS + _NO_VALUE, ""),
    ("sea level", "(?:air )?pressure", "(?:reduced to|at) (?:mean )?sea[ -]level", ""),
    ("wind direction", "wind dir(?:ection)?|wdir|wd", f"{TOWARDS}|{BEARING}", ""),
    ("azimuth", _AZIMUTH, rf"(?:(?:deg|rad)\w*,? |°,? ?)?(?:{BEARING})", _ABOUT_BEARING),
    ("net", f"{_YIELD}|", REFLECTION, ""),
    ("net", "net of absorptance", "yes|no|true|false", "."),
    (
        "order",
        "order|flow(?: direction)?",
        "(?:from )?(?:in|out)let (?:first|to (?:in|out)let)",
        "",
    ),
)
_TAG = rf"[ ,]+(?:{SIDE}|in|of|deg\w*|dd|decimal|m|ft|feet|met\w+s|[nsew]|{_LEVEL})\b"
_TAG = rf"(?:(?<=[a-z])(?![a-z])\.?(?:\s?{BRACKETS}|\s?°|{_TAG}){{0,6}}|(?<!\w))"
_VERB = r"(?: (?:is|are|was|were))?(?: (?:given|logged|recorded|coded|marked|set))?"
_VERB += r"(?: (?:in|as|with|by|to|marks?|denotes?|refers? to))?"
_LINK = rf'(?:{_VERB}\b[\s:=,;|"]{{1,20}}|[\s:=,;|"]{{0,20}})'
_PLAIN_LINK = r"(?:\s?[:=]\s*| (?:is|are) (?:in )?| marks? | (?=follow|count))"
_END = rf'(?:\s?{BRACKETS})?(?=\s*(?:$|[;|\t")]|,(?!\d)|\.(?:\s|$)|/ |\b(?:lon|elev|alt|tz)))'
_HEAD = "(?i)(?:(?:the|all|each|site|station) )?(?P<head>(?:{}){})"
PATTERNS = [(f, _HEAD.format(s, _TAG) + f"{_LINK}(?P<value>{v}){_END}") for f, s, v, _ in _FORMS]
_UNCLEAR = _HEAD + _PLAIN_LINK + "(?P<value>)(?:{})[^;]*"
PATTERNS += [(f, _UNCLEAR.format(s, _TAG, begins)) for f, s, _, begins in _FORMS if begins]
