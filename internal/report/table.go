package report

// Table is figures for a reader. The window, the paper and the command line each lay it out their own way.
type Table struct {
	Title  string
	Header []string
	Rows   [][]string
}

// Figure is one of the few numbers that sum a plan up.
type Figure struct{ Value, Caption, Detail string }

// Label is the caption with its detail.
func (f Figure) Label() string {
	if f.Detail == "" {
		return f.Caption
	}
	return f.Caption + ", " + f.Detail
}
