package words

// Meaning is a name before a colon in the language files.
type Meaning string

// What a column can hold.
const (
	Length      Meaning = "length"
	Width       Meaning = "width"
	Height      Meaning = "height"
	Depth       Meaning = "depth"
	Thickness   Meaning = "thickness"
	Size        Meaning = "size"
	Quantity    Meaning = "quantity"
	ID          Meaning = "id"
	Name        Meaning = "name"
	Part        Meaning = "part"
	Description Meaning = "description"
	Sheet       Meaning = "sheet"
	Material    Meaning = "material"
	Type        Meaning = "type"
	Grain       Meaning = "grain"
	Rotate      Meaning = "rotate"
	Hides       Meaning = "hides"
	Enabled     Meaning = "enabled"
	Cost        Meaning = "cost"
	Offcut      Meaning = "offcut"
	Outline     Meaning = "outline"
	X           Meaning = "x"
	Y           Meaning = "y"
	Unit        Meaning = "unit"
	Ignore      Meaning = "ignore"
	Order       Meaning = "order"
	Place       Meaning = "place"
)

// Columns lists the meanings of a column. A word with two takes the earlier.
var Columns = []Meaning{
	Length, Width, Height, Depth, Thickness, Size, Quantity, ID, Name, Part, Description, Sheet,
	Material, Type, Grain, Rotate, Hides, Enabled, Cost, Offcut, Outline, X, Y, Unit, Ignore, Order, Place, Week, Product, Quality, Practice,
}

// The columns of edge banding, and what they can say.
const (
	EdgeL1         Meaning = "edge l1"
	EdgeL2         Meaning = "edge l2"
	EdgeW1         Meaning = "edge w1"
	EdgeW2         Meaning = "edge w2"
	BandName       Meaning = "band name"
	BandThickness  Meaning = "band thickness"
	FinishedLength Meaning = "finished length"
	FinishedWidth  Meaning = "finished width"
	AllEdges       Meaning = "all edges"
)

// The columns and settings of a forecast.
const (
	Week          Meaning = "week"
	Product       Meaning = "product"
	Quality       Meaning = "quality"
	Practice      Meaning = "practice"
	LeadTime      Meaning = "lead time"
	BetterQuality Meaning = "better quality"
	BetterPrice   Meaning = "better price"
)

// Words that qualify a column's name.
const (
	Cutting  Meaning = "cutting"
	Finished Meaning = "finished"
	Edging   Meaning = "edging"
	Filler   Meaning = "filler"
)

// What a tab can hold.
const (
	Parts    Meaning = "parts"
	Stock    Meaning = "stock"
	Defects  Meaning = "defects"
	Settings Meaning = "settings"
)

// The settings.
const (
	Job             Meaning = "job"
	Kind            Meaning = "kind"
	Exact           Meaning = "exact"
	Fractions       Meaning = "fractions"
	Kerf            Meaning = "kerf"
	Trim            Meaning = "trim"
	Cuts            Meaning = "cuts"
	Stages          Meaning = "stages"
	MinOffcut       Meaning = "min offcut"
	MinOffcutLength Meaning = "min offcut length"
	MinOffcutWidth  Meaning = "min offcut width"
	CostPerCut      Meaning = "cost per cut"
	CostPerMetre    Meaning = "cost per metre"
	Sizes           Meaning = "sizes"
)

// The settings of bars.
const (
	MaxParts    Meaning = "max parts"
	Line        Meaning = "line"
	AdjustSpeed Meaning = "adjust speed"
	SetupTime   Meaning = "setup time"
	SortTime    Meaning = "sort time"
	Group       Meaning = "group"
	SetupWeight Meaning = "setup weight"
	SortWeight  Meaning = "sort weight"
	ExtraStock  Meaning = "extra stock"
)

// The columns, tabs and settings of lots.
const (
	Bin          Meaning = "bin"
	Bins         Meaning = "bins"
	LotType      Meaning = "lot type"
	Sample       Meaning = "sample"
	Value        Meaning = "value"
	From         Meaning = "from"
	To           Meaning = "to"
	Range        Meaning = "range"
	PartNumber   Meaning = "part number"
	Demand       Meaning = "demand"
	Due          Meaning = "due"
	OnHand       Meaning = "on hand"
	Samples      Meaning = "samples"
	LotSize      Meaning = "lot size"
	Scrap        Meaning = "scrap"
	Machines     Meaning = "machines"
	HoursPerLot  Meaning = "hours per lot"
	HoursPerDay  Meaning = "hours per day"
	Start        Meaning = "start"
	Buffer       Meaning = "buffer"
	ServiceLevel Meaning = "service level"
	Dates        Meaning = "dates"
	DayFirst     Meaning = "day first"
	MonthFirst   Meaning = "month first"
)

// What a cell can say.
const (
	Yes       Meaning = "yes"
	No        Meaning = "no"
	Along     Meaning = "along"
	Across    Meaning = "across"
	AnyWay    Meaning = "any way"
	Unlimited Meaning = "unlimited"
	Saw       Meaning = "saw"
	Router    Meaning = "router"
	Total     Meaning = "total"
	Hardware  Meaning = "hardware"
	Pieces    Meaning = "pieces"
	Bar       Meaning = "bar"
)

// The units.
const (
	Millimetres Meaning = "mm"
	Centimetres Meaning = "cm"
	Metres      Meaning = "m"
	Inches      Meaning = "in"
	Feet        Meaning = "ft"
)

// Units lists them.
var Units = []Meaning{Millimetres, Centimetres, Metres, Inches, Feet}
