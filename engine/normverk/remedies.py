"""What a message tells the user to do, where that names an option or a key. A page has its own words for each."""

ADD_INPUT = "add --input NAME=VALUE"
BY_COLUMN = "with --column"
CHOOSE_DATE_ORDER = "Give --date-order dmy or --date-order mdy."
CHOOSE_DECIMAL_MARK = "Give --decimal comma or --decimal point."
CHOOSE_DECIMAL_COMMA = "give --decimal comma"
CHOOSE_ONE_TARGET = "Give only one of --on, --edition and --against."
CHOOSE_SHEET = "Choose one with --sheet."
COUNT_EDGE_STIFFENERS = "'edge_stiffeners: [1, 1]' for two lips, or [0, 0]"
GIVE_DEPTHS = "such as [[0, 1.2]]"
GIVE_LACKING_INPUTS = "--column NAME=HEADER reads an input from a column, and NAME=VALUE gives it for all rows."
LEAVE_OUT_SHEET = "Leave out --sheet."
NAME_ANY_COLUMN = "Rename a column, or give --column NAME=HEADER."
NAME_COLUMN_OR_SHARE = "Name a column with --column NAME=HEADER, or say that this is meant with --shared NAME."
NAME_THAT_COLUMN = 'give --column {name}="{header}".'
PLACE_POINT_LOAD = "Give a point load its position as at, or let it move with free: true."
STATE_COLUMN_UNIT = 'State the unit, as in --column {name}="{header} [{unit}]".'
