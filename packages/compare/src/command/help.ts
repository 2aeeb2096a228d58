// The rarer rules, which each command's --help prints below its options.

export const COMPARE_NOTES = `
Workloads:
  Each asks four queries at least every 400 updates, so that answers are checked
  while merges are under way. A range holds about ten items. If answers are
  large all the same, fewer queries are asked.
  everything-moves has 10 to 100 frames, fewer as the items grow in number, and
  2 under deletion by rebuild. In each, an item drifts by about a tenth of the
  distance between evenly spread points. Then comes one query for each 100
  items, but at least 4 and at most 1,000.

Figures:
  A p99 is shown from 100 frames on. The long series of queries in lifecycle
  belongs to no frame. The speed of single updates and queries is that of the
  fastest run, and includes the cost of reading the clock.
  full-rebuild makes all the updates, but only about 24 are followed by queries.
  Its figures cover those, each with its rebuild, and the frames that hold them.
  The noise is how far a method's median run is above its best one, and at least
  10%. For a figure that exists only once, it is 50%.

--html replaces only an earlier report or an empty file, and checks that before
the run. A run that fails leaves no report behind.`;

export const INSPECT_NOTES = `
Rows:
  A row with too many fields is skipped. So is one with too few, if a later
  number may have slid into a chosen column, and a row named Total that holds
  the sums of those above.
  If each row has one field more than the header, as R writes, the first is
  taken as its name, with a warning.
  A quoted field whose lines look like rows gets a warning. It stays one field
  if the file has commas or semicolons, and all its quotes are valid (RFC 4180).
  Otherwise the quote is taken as text, and the lines as rows.
  In JSON, the list that has the columns is read, be it inside a wrapper or
  under keys. Values that follow one another, as jq prints them, are rows.
  If only later rows have the keys, the others are skipped.
  A file that is one MultiPoint gives its points.

Cells:
  Where no cell shows which mark is decimal, it is the comma in a file with
  semicolons, and the point in any other. You are asked for --decimal if cells
  conflict, as 1.250 and 980 do in one column, or only the unusual mark occurs.
  Longitudes and latitudes never have thousands.
  Dates and numbers in one column are an error.
  A year of two digits is from 1969 to 2068, and 59:10 is hours and minutes.
  45304 (from Excel) and 20240113 stay plain numbers. Each gets a warning, the
  last two if the column's name suggests dates.
  S or W in a column of its own makes a coordinate negative, if that column has
  a name such as NS or lat_dir, or both coordinates have one beside them.
  Under a name such as "Longitude (°W)", a column that has negative numbers
  among its first 200 keeps its signs, with a warning.

Flags in a message were tried on the file. Above 256 kB, they were only tried as
far as finding the columns, so a question about dates or decimals may follow.`;
