package report

import (
	"crypto/sha256"
	"encoding/base32"
	"fmt"

	"cutplan/solver/model"
)

// readable leaves out the letters that pass for digits.
var readable = base32.NewEncoding("0123456789ABCDEFGHJKMNPQRSTVWXYZ")

// Key is the same for plans that cut the same job in the same way, however their files are written.
func Key(plan *model.Plan) string {
	sum := sha256.New()
	_ = plan.Job.Write(sum) // a hash takes anything
	for _, layout := range plan.Layouts {
		_, _ = fmt.Fprintf(sum, "%q %d %v\n", layout.Stock, layout.Count, layout.Pieces)
	}
	return readable.EncodeToString(sum.Sum(nil)[:20])
}

// OffcutNames gives a plan's offcuts their IDs in the inventory. Labels are printed before the offcuts are
// booked, so an ID follows from the plan and from where the offcut lies, and not from the state of a database.
type OffcutNames struct {
	Plan  string
	Given map[string]int
}

// Next is the ID of the next offcut that lies so on a sheet of the board.
func (n *OffcutNames) Next(board model.Board, at model.Rect) string {
	if n.Given == nil {
		n.Given = map[string]int{}
	}
	place := fmt.Sprint(board, at)
	n.Given[place]++
	sum := sha256.Sum256(fmt.Append(nil, n.Plan, place, n.Given[place]))
	return "OC-" + readable.EncodeToString(sum[:5])[:7]
}
